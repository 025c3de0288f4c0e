// A tree as an object literal. A schema carries its own, so that code in other files can word it
// and plan a union with it, and an open node is put together from one.
import {
  isLeaf,
  isTransparent,
  type Format,
  type FormatName,
} from '../../../runtime/src/tooling.ts'
import type { Node, ReferenceNode } from '../../../runtime/src/tooling.ts'
import { block, js, type Code } from '../code.ts'
import { isLinked } from '../link/calls.ts'
import { linkIn } from '../link/link.ts'
import { isOpen } from '../link/open.ts'
import { operandOf, parameterOf } from '../operand.ts'
import { conversionParts } from './conversion.ts'
import { linkCode, objectCode } from './data.ts'
import { convertGuard, faultsGuard, homeOf } from './guards.ts'
import type { Scope } from './scope.ts'

export function formatCode(scope: Scope, { name }: Format): Code {
  const capitalised = (name[0]!.toUpperCase() + name.slice(1)) as Capitalize<FormatName>
  return scope.helper(`is${capitalised}`)
}

/** What messages call the class of an `instanceof`. */
export function titleCode(scope: Scope, parameter: Code, name?: string): Code {
  return js`${scope.helper('nameOf')}(${name ? js`${parameter}, ${name}` : parameter})`
}

/**
 * What the runtime must be able to do with a tree: only read it; call it, and each branch of a
 * union; or take it apart as far as its containers, and call those.
 */
export type Use = 'data' | 'callable' | 'open'

function referenceParts(scope: Scope, node: ReferenceNode, use: Use): object {
  const { form, name, description, isSchema, descends, parses } = node as ReferenceNode & Node
  const target = isSchema
    ? treeFunction(scope, node.target())
    : js`function () ${block([js`return ${treeCode(scope, node.target(), use)};`])}`
  return { form, name, description, isSchema, descends, parses, target }
}

/** The properties of a node, with its parts as code. */
function partsOf(scope: Scope, node: Node, use: Use): object {
  const part = (child?: Node): Code | undefined => child && treeCode(scope, child, 'data')
  const same = (child: Node): Code => treeCode(scope, child, use === 'open' ? use : 'data')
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
      const inner = use === 'open' || node.form === 'union' || isOpen(node) ? use : 'data'
      return { ...node, members: node.members.map((one) => treeCode(scope, one, inner)) }
    }
    case 'not':
      return { ...node, member: part(node.member) }
    case 'message':
      return { ...node, member: same(node.member) }
    case 'conversion':
      return { ...node, ...conversionParts(scope, node), members: node.members.map(same) }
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
      return referenceParts(scope, node, use)
  }
}

/** The compiled code that a node comes with. The runtime makes the rest, from the node's parts. */
function codeFor(scope: Scope, node: Node, use: Use): { check?: Code; convert?: Code } {
  const isTakenApart = use === 'open' && isTransparent(node) && node.form !== 'not'
  if (use === 'data' || isTakenApart || node.form === 'reference') return {}
  if (!node.parses) {
    return isOpen(node) || isLeaf(node) || operandOf(node)
      ? {}
      : { check: faultsGuard(scope, node) }
  }
  const convert = convertGuard(scope, node)
  const check = js`${scope.helper('checkFrom')}(${convert})`
  return isOpen(node) ? { check } : { check, convert }
}

function literalOf(scope: Scope, node: Node, use: Use): Code {
  const { check, convert } = codeFor(scope, node, use)
  return objectCode(scope, { ...partsOf(scope, node, use), check, convert })
}

export function treeCode(scope: Scope, node: Node, use: Use): Code {
  if (isLinked(node)) return linkCode(scope, linkIn(node)!)
  return isOpen(node) && use !== 'open'
    ? js`${treeFunction(scope, node)}()`
    : literalOf(scope, node, use)
}

/** `()`: the tree, callable, made when it is first asked for. */
export function treeFunction(outer: Scope, node: Node): Code {
  const scope = homeOf(outer, node)
  return scope.shared('tree', node, () => {
    const made = scope.variable('node', node)
    const literal = (isLinked(node) ? treeCode : literalOf)(scope, node, 'callable')
    return { parameters: [], body: [js`return ${made} || (${made} = ${literal});`] }
  })
}
