// What a guard does with a fault. In every way, the words and the error are made
// outside the function that has to be fast.
import { expectedOf, type Node, type Wording } from '../../../runtime/src/tooling.ts'
import { join, js, list, statement, type Code } from '../code.ts'
import { linkIn } from '../link/link.ts'
import type { Blame } from '../lower/steps.ts'
import { operandOf, parameterOf } from '../operand.ts'
import { dataCode } from './data.ts'
import type { Scope } from './scope.ts'
import { titleCode, treeCode } from './tree.ts'

export interface Failure {
  emit(blame: Blame): Code[]
  /** Whether the guard looks for more faults afterwards, and keeps them in `faults`. */
  goesOn: boolean
  /** What such a guard returns once they fill the room. */
  full?: Code
}

/** Stands around the number of a hole in a text. Messages escape it in a user's text. */
const MARK = '\0'

/** The name of a class is a hole in the words. With a link in them, all is left for run time. */
function expectationCode(scope: Scope, node: Node, hasFacts: boolean): Code {
  const holes: Code[] = []
  let isKnown = true
  const wording: Wording = (part, say) => {
    if (part.form === 'custom' || (part.form === 'kind' && linkIn(part))) isKnown = false
    if (part.form !== 'instance' || part.title.startsWith(MARK)) return undefined
    holes.push(titleCode(scope, parameterOf(operandOf(part)!), part.name))
    return say({ ...part, title: MARK + (holes.length - 1) + MARK })
  }
  const expected = expectedOf(node, wording)
  if (!isKnown) return js`${scope.helper('expectedOf')}(${treeCode(scope, node, 'data')})`

  const text = typeof expected === 'string' ? expected : expected.words
  const pieceAt = (part: string, i: number): Code | [] =>
    i % 2 ? holes[+part]! : part ? js`${part}` : []
  const words = holes.length > 0 ? join(text.split(MARK).flatMap(pieceAt), ' + ') : js`${text}`
  return hasFacts && typeof expected !== 'string' ? dataCode(scope, { ...expected, words }) : words
}

/** The members of the runtime's `Fault`. Only an issue needs the facts, and no error does. */
export function faultParts(scope: Scope, blame: Blame, hasFacts = false): Code[] {
  const { value, expected, message, path } = blame
  const code =
    typeof expected === 'string' ? js`${expected}` : expectationCode(scope, expected, hasFacts)
  if (message === undefined) return [value, code, ...path]
  return [value, js`${scope.helper('withMessage')}(${code}, ${dataCode(scope, message)})`, ...path]
}

export const RETURN_FALSE: Failure = {
  emit: () => [statement('jump', js`return false;`)],
  goesOn: false,
}

/** The statement that keeps `faults`, and returns them once they fill the room. */
export function keepFaults(faults: Code, full = js`faults`, condition = js``): Code {
  return statement('if', js`if (${condition}(faults = ${faults}).length >= room) return ${full};`)
}

export function collecting(scope: Scope, full?: Code): Failure {
  const emit = (blame: Blame): Code[] => [
    keepFaults(
      js`${scope.helper('withFault')}(faults, ${list(faultParts(scope, blame, true))})`,
      full,
    ),
  ]
  return { emit, goesOn: true, full }
}
