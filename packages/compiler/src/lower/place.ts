import type { Node } from '../../../runtime/src/tooling.ts'
import { identifier, type Code } from '../code.ts'
import type { Blame, Step, Test } from './steps.ts'

/** Reserved words, and the names that every guard may use for something else. */
const TAKEN =
  'arguments await break case catch class const continue debugger default delete do else enum ' +
  'eval export extends false finally for function if implements import in instanceof interface ' +
  'let new null package private protected public return static super switch this throw true try ' +
  'typeof undefined var void while with yield ' +
  'args checked error expected exports faults fn found frame label module require room settled'

const IS_TAKEN = new Set(TAKEN.split(' '))

/** Hands out the names of one function's locals. None starts with `_`, `$` or a capital. */
export class Locals {
  readonly #counts = new Map<string, number>()

  name(wish: string): Code {
    const stem = /^[a-z][a-zA-Z_]{0,29}$/.test(wish) ? wish : 'field'
    const count = (this.#counts.get(stem) ?? Number(IS_TAKEN.has(stem))) + 1
    this.#counts.set(stem, count)
    return identifier(count > 1 ? stem + count : stem)
  }
}

/** A value that is being checked. */
export interface Place {
  /** The local that holds it. */
  value: Code
  path: Code[]
  locals: Locals
  /** What the guard gives: its verdict, the first fault as an error, or all faults. */
  mode: 'verdict' | 'first' | 'faults'
  message?: Blame['message']
  /** A local that every member may be read into, if nothing is read from that member in turn. */
  spare?: Code | undefined
}

/** A union has already read the field `tagKey` of a shape, into the local `tag`. */
export type Lower = (node: Node, place: Place, tagKey?: string, tag?: Code) => Step[]

export function below(at: Place, value: Code, step: Code): Place {
  return { ...at, value, path: [...at.path, step] }
}

export function blameAt({ value, path, message }: Place, expected: Node | string): Blame {
  return { value, expected, path, message }
}

export function demand(test: Test, expected: Node | string, at: Place, steps: Step[] = []): Step {
  return { step: 'require', test, blame: blameAt(at, expected), steps }
}
