// How a function that throws gets to its error. A call for each fault reads best, but takes four
// times the bytecode of a test. Where that makes a function too long to inline, all share one call.
import { block, js, list, statement, type Code } from '../code.ts'
import type { Locals } from '../lower/place.ts'
import { faultParts, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'

export interface Exits {
  thrower: Thrower
  /** For `Place`. */
  spare?: Code
  /** `about` says which value is being checked, where a function checks several. */
  failure(about?: Code[]): Failure
  /** A function's whole body, given its checks and the `return` after them, if it has one. */
  around(checks: Code[], last?: Code): Code[]
}

/** A helper that throws, and its arguments before `about` and the fault. */
export interface Thrower {
  helper: 'fail' | 'failCall'
  leading: Code[]
}

export const FOUND = js`found`

/** Without the keyword, V8 would test again after the call all that it knew of the value. */
function throwStatement(scope: Scope, { helper, leading }: Thrower, rest: Code[]): Code {
  return statement('jump', js`throw ${scope.helper(helper)}(${list([...leading, ...rest])});`)
}

/** Throws for the first of the `faults` that a called check has found, if it has found any. */
export function throwFirst(scope: Scope, thrower: Thrower, faults: Code, about: Code[] = []): Code {
  const args = list([scope.helper(thrower.helper), faults, ...thrower.leading, ...about])
  return js`if (${faults}) throw ${scope.helper('failWith')}(${args});`
}

export function ownExits(scope: Scope, thrower: Thrower): Exits {
  return {
    thrower,
    failure: (about = []) => ({
      emit: (blame) => [throwStatement(scope, thrower, [...about, ...faultParts(scope, blame)])],
      goesOn: false,
    }),
    around: (checks, last) => (last ? [...checks, last] : checks),
  }
}

/** Each fault is noted in locals, before a jump. `names` are for those that hold `about`. */
export function sharedExit(
  scope: Scope,
  thrower: Thrower,
  locals: Locals,
  names: string[] = [],
): Exits {
  const notes = [...names.map((name) => locals.name(name)), FOUND, js`expected`]
  const note = (part: Code, i: number): Code | [] => {
    const local = (notes[i] ??= locals.name('step'))
    return part === local ? [] : js`${local} = ${part};`
  }
  return {
    thrower,
    spare: FOUND,
    failure: (about = []) => ({
      emit: (blame) => [
        ...[...about, ...faultParts(scope, blame)].flatMap(note),
        statement('jump', js`break checks;`),
      ],
      goesOn: false,
    }),
    around: (checks, last = js`return;`) => [
      js`let ${list(notes)};`,
      js`checks: ${block([...checks, last])}`,
      throwStatement(scope, thrower, notes),
    ],
  }
}
