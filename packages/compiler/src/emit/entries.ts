// The functions that a compiled `t`, `is`, `validate` or `parse` calls.
import { MAX_ISSUES, type Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import { mayRecurse } from '../link/calls.ts'
import { hasCalls } from '../link/open.ts'
import { throwFirst } from './exits.ts'
import {
  assertGuard,
  convertGuard,
  faultsGuard,
  isGuard,
  wholeFaults,
  wholeVerdict,
} from './guards.ts'
import type { Definition, Scope } from './scope.ts'

/** One call's tree and operands. Its `scope` is that of the file, or a frame of its own. */
export interface Checked {
  scope: Scope
  node: Node
  operands: Code[]
}

/** The code that gives a guard. One in a frame is made by a function that links the operands. */
function reach(
  { scope, node, operands }: Checked,
  guardFor: (scope: Scope, node: Node) => Code,
): Code {
  if (!scope.isFrame) return guardFor(scope, node)
  const linker = scope.top.function('link', () => {
    const guard = guardFor(scope, node)
    return { parameters: operands, body: [...scope.declarations, js`return ${guard};`] }
  })
  return js`${scope.helper('linked')}(${list([linker, ...operands])})`
}

/** What is linked is kept for its own call, so no other shares it. */
function declare(
  { scope, node }: Checked,
  hint: string,
  parameters: Code[],
  body: (name: Code) => Code[],
): Code {
  const define = (name: Code): Definition => ({ parameters, body: body(name) })
  return scope.isFrame
    ? scope.top.function(hint, define)
    : scope.shared(hint, [parameters, node], define)
}

/** `(value, ...operands)`: what `is` gives. */
export function isEntry(checked: Checked): Code {
  const { scope, node, operands } = checked
  if (!scope.isFrame && !mayRecurse(node)) return isGuard(scope, node, operands)
  return declare(checked, 'passes', [js`value`, ...operands], () => [
    wholeVerdict(scope, node, reach(checked, isGuard)),
  ])
}

/** `(value, ...operands)`: what `validate` gives. */
export function validateEntry(checked: Checked): Code {
  const { scope, node, operands } = checked
  return declare(checked, 'validate', [js`value`, ...operands], () => {
    const faults = wholeFaults(scope, node, reach(checked, faultsGuard), js`value`, MAX_ISSUES)
    return [js`return ${scope.helper('resultOf')}(value, ${faults});`]
  })
}

/** `(value, ...rest)`: what `t` gives. The rest are the operands, and `label` among them. */
export function assertEntry(checked: Checked, rest: Code[]): Code {
  const { scope, node } = checked
  if (!scope.isFrame && !hasCalls(node)) return assertGuard(scope, node, rest)
  return declare(checked, 'check', [js`value`, ...rest], (name) => [
    js`const faults = ${wholeFaults(scope, node, reach(checked, faultsGuard), js`value`, 1)};`,
    throwFirst(scope, { helper: 'fail', leading: [name, js`label`] }, js`faults`),
    js`return value;`,
  ])
}

/** `(value, ...operands)`: what `parse` gives. */
export function parseEntry(checked: Checked): Code {
  return declare(checked, 'parse', [js`value`, ...checked.operands], (name) => [
    js`return ${checked.scope.helper('parsed')}(${name}, ${reach(checked, convertGuard)}, value);`,
  ])
}
