import { describe, type Style } from '../language/describe.ts'
import { branchesOf, targetOf } from '../language/nodes.ts'
import type { KindNode, Node } from '../language/tree.ts'
import { kindFor } from '../language/union-plan.ts'
import type { Expectation, Expected, Facts } from './fault.ts'
import { show } from './text.ts'

type Detail = Pick<Expectation, 'code' | 'facts'> | undefined

function kindDetail({ name, range, format }: KindNode): Detail {
  if (!range && !format) return undefined
  const facts: Facts = { type: name }
  if (format) facts.format = format.name
  for (const end of ['min', 'max'] as const) {
    if (!range || !Number.isFinite(range[end])) continue
    facts[end] = range[end]
    if (range.excluded.includes(range[end])) facts[`${end}Excluded`] = true
  }
  return { code: format ? 'format' : 'range', facts }
}

/** What a list of values holds for a node. Issues are sent as JSON, which has no bigint. */
function listed(node: Node): Facts['values'] {
  if (node.form === 'kind') return { null: [null], undefined: [] }[node.name as string]
  if (node.form !== 'literal') return undefined
  const { value } = node
  return [typeof value === 'bigint' || typeof value === 'symbol' ? show(value) : value]
}

function choiceDetail(node: Node): Detail {
  const branches = branchesOf(node).map(targetOf)
  const lists = branches.map(listed)
  if (branches.some(({ form }) => form === 'literal') && lists.every((list) => !!list)) {
    return { code: 'literal', facts: { values: [...new Set(lists.flat())] } }
  }
  const kinds = branches.flatMap((branch) => kindFor(branch) ?? [])
  return new Set(kinds).size < kinds.length ? { code: 'union' } : undefined
}

function detailOf(node: Node): Detail {
  switch (node.form) {
    case 'kind':
      return kindDetail(node)
    case 'literal':
    case 'union':
      return choiceDetail(node)
    case 'pattern':
      return { code: 'pattern', facts: { type: 'string', pattern: node.pattern.source } }
    case 'not':
      return { code: 'excluded' }
    case 'reference':
      return detailOf(node.target())
    case 'shape':
    case 'tuple':
    case 'instance':
    case 'predicate':
    case 'custom':
    case 'all':
    case 'both':
    case 'message':
    case 'conversion':
      return undefined
  }
}

/** What a fault holds where a value fails the node itself, and not one of its members. */
export function expectedOf(node: Node, style?: Style): Expected {
  const words = describe(node, style)
  const detail = detailOf(node)
  return detail ? { words, ...detail } : words
}
