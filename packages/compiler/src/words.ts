// An expression in words, all of it. A message has one line, so `describe` leaves parts out.
import {
  describe,
  escape,
  requiredCount,
  type KindNode,
  type List,
  type Node,
  type ShapeNode,
  type Signature,
} from '../../runtime/src/tooling.ts'
import { operandOf } from './operand.ts'

const WIDTH = 60

function quote(text: string): string {
  return escape(JSON.stringify(text))
}

/** On one line if the items fit, else a line for each. */
function listed(open: string, items: string[], close: string): string {
  const line = items.join(', ')
  if (line.length <= WIDTH && !line.includes('\n')) return open + line + close
  return `${open}\n${items.join(',\n').replace(/^/gm, '  ')}\n${close}`
}

/** In parentheses, where the words around it could be read as a part of it. */
function inner(node: Node): string {
  const isOpen = node.form === 'union' || node.form === 'not' || node.form === 'all'
  return isOpen ? `(${wordsFor(node)})` : wordsFor(node)
}

/** `array of string or number` could mean two things. */
function branch(node: Node): string {
  return node.form === 'kind' && node.member ? `(${wordsFor(node)})` : inner(node)
}

function kindWords({ key, member, ...kind }: KindNode): string {
  if (!member) return describe(kind)
  const contents = `${key ? `${inner(key)} to ` : ''}${inner(member)}`
  if (!kind.range) return `${describe(kind)} of ${contents}`
  return `${describe(kind)} holding ${contents}`
}

function shapeWords({ fields, exact }: ShapeNode): string {
  if (fields.length === 0) return exact ? 'object with no keys' : 'object'
  const items = fields.map(({ key, optional, member }) => {
    const name = /^[\p{IDS}$_][\p{IDC}$]*$/u.test(key) ? key : quote(key)
    return `${name}${optional ? ' (optional)' : ''}: ${wordsFor(member)}`
  })
  return listed(`object with ${exact ? 'only ' : ''}{`, items, '}')
}

function listWords(list: List): string[] {
  const required = requiredCount(list)
  const items = list.members.map((one, i) => (i < required ? '' : 'optionally ') + wordsFor(one))
  return list.rest ? [...items, `any number of ${inner(list.rest)}`] : items
}

export function wordsFor(node: Node): string {
  switch (node.form) {
    case 'kind':
      return kindWords(node)
    case 'literal':
      return typeof node.value === 'string' ? quote(node.value) : String(node.value)
    case 'pattern':
      return `string of format ${escape(String(node.pattern))}`
    case 'union':
      return [...new Set(node.members.map(branch))].join(' or ')
    case 'all':
      return node.members.map(inner).join(' and ')
    case 'not':
      return `anything other than ${inner(node.member)}`
    case 'shape':
      return shapeWords(node)
    case 'tuple':
      return listed('array of the form [', listWords(node), ']')
    case 'predicate':
      return `value that passes ${operandOf(node)!.parameter}`
    case 'instance':
      return `instance of ${operandOf(node)!.parameter}`
  }
}

export function signatureWords(signature: Signature): string {
  const items = listWords(signature)
  const takes = items.length > 0 ? listed('(', items, ')') : 'anything'
  const returns = signature.result ? wordsFor(signature.result) : 'anything'
  return `function that takes ${takes} and returns ${returns}`
}
