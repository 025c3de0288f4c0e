// A tree as an object literal. A schema carries its own, so that code in other files can word it
// and plan a union with it, and an open node is put together from one.
import { isLeaf, type Format, type FormatName } from '../../../runtime/src/tooling.ts'
import type { Node, ReferenceNode } from '../../../runtime/src/tooling.ts'
import { block, js, type Code } from '../code.ts'
import { isLinked } from '../link/calls.ts'
import { linkIn } from '../link/link.ts'
import { isOpen } from '../link/open.ts'
import { operandOf, parameterOf } from '../operand.ts'
import { linkCode, objectCode } from './data.ts'
import { faultsGuard, homeOf } from './guards.ts'
import type { Scope } from './scope.ts'

export function formatCode(scope: Scope, { name }: Format): Code {
  const capitalised = (name[0]!.toUpperCase() + name.slice(1)) as Capitalize<FormatName>
  return scope.helper(`is${capitalised}`)
}

/** What messages call the class of an `instanceof`. */
export function titleCode(scope: Scope, parameter: Code, name?: string): Code {
  return js`${scope.helper('nameOf')}(${name ? js`${parameter}, ${name}` : parameter})`
}

function referenceParts(scope: Scope, node: ReferenceNode, isCallable: boolean): object {
  const { form, name, description, isSchema, descends } = node
  const target = isSchema
    ? treeFunction(scope, node.target())
    : js`function () ${block([js`return ${treeCode(scope, node.target(), isCallable)};`])}`
  return { form, name, description, isSchema, descends, target }
}

/** The properties of a node, with its parts as code. */
function partsOf(scope: Scope, node: Node, isCallable: boolean): object {
  const part = (child?: Node): Code | undefined => child && treeCode(scope, child, false)
  switch (node.form) {
    case 'kind': {
      const { format, range } = node
      return {
        ...node,
        key: part(node.key),
        member: part(node.member),
        range: linkIn(node) ?? range,
        format: format && { name: format.name, test: formatCode(scope, format) },
      }
    }
    case 'literal':
    case 'pattern':
    case 'custom':
      return node
    case 'union':
    case 'both':
    case 'all': {
      const areCalled = isCallable && (node.form === 'union' || isOpen(node))
      return { ...node, members: node.members.map((one) => treeCode(scope, one, areCalled)) }
    }
    case 'not':
    case 'message':
      return { ...node, member: part(node.member) }
    case 'shape': {
      const { fields, others } = node
      return {
        ...node,
        fields: fields.map((field) => ({ ...field, member: part(field.member) })),
        others: others && { key: part(others.key), member: part(others.member) },
      }
    }
    case 'tuple':
      return { ...node, members: node.members.map(part), rest: part(node.rest) }
    case 'predicate': {
      const operand = operandOf(node)!
      if (operand.role !== 'verdict') return node
      return { ...node, test: js`function () { return ${parameterOf(operand)}; }` }
    }
    case 'instance':
      return { ...node, title: titleCode(scope, parameterOf(operandOf(node)!), node.name) }
    case 'reference':
      return referenceParts(scope, node, isCallable)
  }
}

/** Whether the runtime can make its check without compiled code, or from that of its parts. */
function isComposed(node: Node): boolean {
  return node.form === 'reference' || isOpen(node) || isLeaf(node) || !!operandOf(node)
}

function literalOf(scope: Scope, node: Node, isCallable: boolean): Code {
  const check = isCallable && !isComposed(node) && faultsGuard(scope, node)
  return objectCode(scope, { ...partsOf(scope, node, isCallable), check })
}

/** The node, and if it `isCallable` the compiled checks that `checkOf` needs with it. */
export function treeCode(scope: Scope, node: Node, isCallable: boolean): Code {
  if (isLinked(node)) return linkCode(scope, linkIn(node)!)
  return isOpen(node) ? js`${treeFunction(scope, node)}()` : literalOf(scope, node, isCallable)
}

/** `()`: the tree, callable, made when it is first asked for. */
export function treeFunction(outer: Scope, node: Node): Code {
  const scope = homeOf(outer, node)
  return scope.shared('tree', node, () => {
    const made = scope.variable('node', node)
    const literal = isLinked(node) ? treeCode(scope, node, true) : literalOf(scope, node, true)
    return { parameters: [], body: [js`return ${made} || (${made} = ${literal});`] }
  })
}
