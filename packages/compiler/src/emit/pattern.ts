import { block, js, type Code } from '../code.ts'
import type { CharacterSet, Test } from '../lower/steps.ts'
import { MAX_LOOPED } from '../passes/character-tests.ts'
import { chain, type Condition } from './condition.ts'
import { regExpCode } from './data.ts'
import type { Scope } from './scope.ts'

/** Whether a string matches. The RegExp is made on first use, which may be before the file runs. */
export function emitPattern(scope: Scope, of: Code, given: RegExp): Code {
  const pattern = new RegExp(given.source, given.flags.replace(/[dg]/g, ''))
  const name = scope.top.variable('pattern', pattern)
  const regexp = js`(${name} || (${name} = ${regExpCode(scope, pattern)}))`
  if (!pattern.sticky) return js`${regexp}.test(${of})`
  const matches = scope.top.shared('matches', pattern, () => ({
    parameters: [js`text`],
    body: [js`${regexp}.lastIndex = 0;`, js`return ${name}.test(text);`],
  }))
  return js`${matches}(${of})`
}

/** Unsigned, a code below the range is past its end too, which saves a branch. */
function isOutside(code: Code, [first, last]: CharacterSet[number]): Condition {
  if (first === last) return { code: js`${code} !== ${first}` }
  return { code: js`(${code} - ${first}) >>> 0 > ${last - first}` }
}

function rejectOutside(set: CharacterSet, index: Code | number): Code[] {
  const read = js`text.charCodeAt(${index})`
  const code = set.length > 1 ? js`code` : read
  const { code: condition } = chain(
    ' && ',
    set.map((range) => isOutside(code, range)),
  )
  return [...(code === read ? [] : [js`code = ${read};`]), js`if (${condition}) return false;`]
}

type Characters = Extract<Test, { test: 'characters' }>

function lengthLines(scope: Scope, { pattern, runs }: Characters): Code[] {
  const min = runs.reduce((sum, run) => sum + run.min, 0)
  const max = runs.reduce((sum, run) => sum + run.max, 0)
  if (min === max) return [js`if (text.length !== ${min}) return false;`]
  const ifLonger = max > MAX_LOOPED ? emitPattern(scope, js`text`, pattern) : false
  return [
    js`const length = text.length;`,
    ...(min > 0 ? [js`if (length < ${min}) return false;`] : []),
    js`if (length > ${Math.min(max, MAX_LOOPED)}) return ${ifLonger};`,
  ]
}

/** Places are counted from the start up to the run that varies, and from the end after it. */
function characterLines({ runs }: Characters): Code[] {
  const sets = runs.flatMap(({ set, min, max }) =>
    min < max
      ? [{ set, varies: true }]
      : Array.from({ length: min }, () => ({ set, varies: false })),
  )
  const middle = sets.findIndex(({ varies }) => varies)
  const fromEnd = (count: number): Code => (count > 0 ? js`length - ${count}` : js`length`)
  return sets.flatMap(({ set, varies }, i) => {
    const index = varies ? js`i` : middle < 0 || i < middle ? i : fromEnd(sets.length - i)
    const lines = rejectOutside(set, index)
    const end = fromEnd(sets.length - i - 1)
    return varies ? js`for (let i = ${i}; i < ${end}; i++) ${block(lines)}` : lines
  })
}

/** Whether a string has just these characters. */
export function emitCharacters(scope: Scope, test: Characters): Code {
  const matches = scope.top.shared('matches', test.runs, () => ({
    parameters: [js`text`],
    body: [
      ...lengthLines(scope, test),
      ...(test.runs.some(({ set }) => set.length > 1) ? [js`let code;`] : []),
      ...characterLines(test),
      js`return true;`,
    ],
  }))
  return js`${matches}(${test.of})`
}
