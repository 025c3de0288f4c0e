import { Code, js } from '../code.ts'
import type { CharacterSet } from '../lower/steps.ts'
import { chain } from './condition.ts'
import type { Scope } from './scope.ts'

/** Whether a string matches. The RegExp is made on first use, which may be before the file runs. */
export function emitPattern(scope: Scope, of: Code, given: RegExp): Code {
  const pattern = new RegExp(given.source, given.flags.replace(/[dg]/g, ''))
  const name = scope.variable('pattern', pattern)
  const made =
    Code.pattern(pattern) ?? js`new ${scope.global('RegExp')}(${pattern.source}, ${pattern.flags})`
  const regexp = js`(${name} || (${name} = ${made}))`
  if (!pattern.sticky) return js`${regexp}.test(${of})`
  const matches = scope.shared('matches', pattern, () => ({
    parameters: [js`text`],
    body: [js`${regexp}.lastIndex = 0;`, js`return ${name}.test(text);`],
  }))
  return js`${matches}(${of})`
}

/** Whether a string has just these characters. */
export function emitCharacters(scope: Scope, of: Code, sets: CharacterSet[]): Code {
  const matches = scope.shared('matches', sets, () => {
    const lines = sets.flatMap((set, i) => {
      const outside = set.map(([first, last]) =>
        first === last
          ? { code: js`code !== ${first}` }
          : chain(' || ', [{ code: js`code < ${first}` }, { code: js`code > ${last}` }]),
      )
      const read = js`code = text.charCodeAt(${i});`
      return [i ? read : js`let ${read}`, js`if (${chain(' && ', outside).code}) return false;`]
    })
    return {
      parameters: [js`text`],
      body: [js`if (text.length !== ${sets.length}) return false;`, ...lines, js`return true;`],
    }
  })
  return js`${matches}(${of})`
}
