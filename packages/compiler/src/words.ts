// How `explain` lays out what `describe` says: all of it, and over several lines.
import { coreOf, describe, escape, requiredCount, show } from '../../runtime/src/tooling.ts'
import type {
  ConversionNode,
  List,
  Node,
  ShapeNode,
  Signature,
  Wording,
} from '../../runtime/src/tooling.ts'
import { boundsIn, Link, linkIn } from './link/link.ts'
import { operandOf } from './operand.ts'
import { isNamed, keyText, quote } from './spelling.ts'

type Say = (node: Node) => string

const WIDTH = 60

/** On one line if the items fit, else a line for each. */
function listed(open: string, items: string[], close: string): string {
  const line = items.join(', ')
  if (line.length <= WIDTH && !line.includes('\n')) return open + line + close
  return `${open}\n${items.join(',\n').replace(/^/gm, '  ')}\n${close}`
}

/** In parentheses, where the words around it could be read as a part of it. */
function inner(node: Node, say: Say): string {
  const isOpen = !isNamed(node) && ['union', 'not', 'all', 'both'].includes(coreOf(node).form)
  return isOpen ? `(${say(node)})` : say(node)
}

/** `array of string or number` could mean two things. */
function branch(node: Node, say: Say): string {
  return node.form === 'kind' && node.member ? `(${say(node)})` : inner(node, say)
}

function shapeWords({ fields, exact, others }: ShapeNode, say: Say): string {
  if (fields.length === 0 && !others) return exact ? 'object with no keys' : 'object'
  const items = fields.map(({ key, optional, member }) => {
    return `${keyText(key)}${optional ? ' (optional)' : ''}: ${say(member)}`
  })
  if (others) {
    const keys = others.key ? ` (${say(others.key)})` : ''
    items.push(`any other key${keys}: ${say(others.member)}`)
  }
  return listed(`object with ${exact && !others ? 'only ' : ''}{`, items, '}')
}

function listWords(list: List, say: Say): string[] {
  const required = requiredCount(list)
  const items = list.members.map((one, i) => (i < required ? '' : 'optionally ') + say(one))
  return list.rest ? [...items, `any number of ${inner(list.rest, say)}`] : items
}

function nameIn(part: unknown): string {
  return part instanceof Link ? part.hint : String(part)
}

function valueWords(value: unknown): string {
  if (value instanceof Link) return value.hint
  return typeof value === 'object' || typeof value === 'string'
    ? escape(JSON.stringify(value))
    : show(value)
}

/** One such as `trim`, which is a pipe of its own: a check for a string, and then the step. */
function isBuiltInStep({ members: [, step] }: ConversionNode): boolean {
  return step?.form === 'conversion' && step.how === 'step' && !!step.name
}

function conversionWords(node: ConversionNode, say: Say): string {
  const [first = ''] = node.members.map((member) => inner(member, say))
  switch (node.how) {
    case 'default':
      return `${first}, by default ${valueWords(node.value)}`
    case 'catch':
      return `${first}, or else ${valueWords(node.value)}`
    case 'pipe':
      return isBuiltInStep(node)
        ? say(node.members[1]!)
        : node.members.map((member) => inner(member, say)).join(', then ')
    case 'step':
      return node.name ?? operandOf(node)!.parameter
    case 'text':
      return node.reads === 'blank' ? first : `${first} from text`
  }
}

const inFull: Wording = (node, say) => {
  switch (node.form) {
    case 'kind': {
      const { key, member, range } = node
      const link = linkIn(node)
      if (member) {
        const contents = `${key ? `${inner(key, say)} to ` : ''}${inner(member, say)}`
        return `${say({ ...node, member: undefined })} ${range ? 'holding' : 'of'} ${contents}`
      }
      const ends = link && boundsIn(link).map(([sign, limit]) => `${sign} ${nameIn(limit)}`)
      return ends && `${say({ ...node, range: undefined })} in the range ${ends.join(' and ')}`
    }
    case 'literal':
      return typeof node.value === 'string' ? quote(node.value) : undefined
    case 'pattern':
      return `string of format ${escape(String(node.pattern))}`
    case 'union':
      return [...new Set(node.members.map((one) => branch(one, say)))].join(' or ') || undefined
    case 'not':
      return `anything other than ${inner(node.member, say)}`
    case 'shape':
      return shapeWords(node, say)
    case 'tuple':
      return listed('array of the form [', listWords(node, say), ']')
    case 'predicate':
      return `value that passes ${operandOf(node)!.parameter}`
    case 'instance':
      return `instance of ${node.name ?? operandOf(node)!.parameter}`
    case 'message': {
      const text = typeof node.text === 'string' ? quote(node.text) : nameIn(node.text)
      return `${inner(node.member, say)} (else ${text})`
    }
    case 'conversion':
      return conversionWords(node, say)
    case 'reference':
      return isNamed(node) ? (node.name ?? 'an object derived from this') : undefined
    case 'all':
    case 'both':
    case 'custom':
      return undefined
  }
}

export function wordsFor(node: Node): string {
  return describe(node, inFull)
}

export function signatureWords(signature: Signature): string {
  const items = listWords(signature, wordsFor)
  const takes = items.length > 0 ? listed('(', items, ')') : 'anything'
  const returns = signature.result ? wordsFor(signature.result) : 'anything'
  return `function that takes ${takes} and returns ${returns}`
}
