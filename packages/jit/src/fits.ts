// The test of a call's names and placeholders, written out. It may say no too often, since the
// cache of calls is asked next and has the last word.
import { js, join, list, property, type Code } from '../../compiler/src/code.ts'
import { isUnchanged, NOT_GIVEN, type CallEntry } from '../../runtime/src/tooling.ts'
import { Program } from './program.ts'

/** None for a call that gives nothing. */
export type Fits = ((...args: unknown[]) => boolean) | undefined

/** What would make a schema of an object of names. */
const SCHEMA_KEYS = ['~standard', '~tersetype']

export function generateFits({ words, snapshots }: CallEntry<unknown>): Fits {
  const program = new Program()
  const parameters: Code[] = []
  const next = (): Code => js`given${parameters.push(js`given${parameters.length}`) - 1}`

  function isSame(snapshot: unknown, value: Code): Code {
    const kept = program.valueOf(snapshot)
    const isCopy = Array.isArray(snapshot) || snapshot instanceof RegExp
    return isCopy
      ? js`${program.valueOf(isUnchanged)}(${kept}, ${value})`
      : js`${value} === ${kept}`
  }

  function nameTests(all: string[]): Code[] {
    const names = next()
    const lacks = (key: string): Code => js`!(${key} in ${names})`
    return [
      js`typeof ${names} === "object" && ${names} !== null`,
      ...SCHEMA_KEYS.map(lacks),
      js`Object.getPrototypeOf(${names}) === Object.prototype`,
      ...all.map((word, i) =>
        snapshots[i] === NOT_GIVEN ? lacks(word) : isSame(snapshots[i], property(names, word)),
      ),
    ]
  }

  const tests = [
    ...(words ? nameTests(words) : []),
    ...snapshots.slice(words?.length).map((snapshot) => isSame(snapshot, next())),
  ]
  if (tests.length === 0) return undefined
  return program.run(js`function (${list(parameters)}) { return ${join(tests, ' && ')}; }`)
}
