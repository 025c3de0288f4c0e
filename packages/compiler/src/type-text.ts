// The twin of the runtime's types/infer/type-of.ts: that one gives the type, and this one its text.
import {
  branchesOf,
  memberOf,
  type ConversionNode,
  type KindNode,
  type List,
  type Name,
  type Node,
  type Literal,
  type ShapeNode,
} from '../../runtime/src/tooling.ts'
import { IDENTIFIER, isNamed, keyText, quote } from './spelling.ts'

/** A type as the branches of its union. With none, it is `never`. */
type Branches = string[]

const UNKNOWN = 'unknown'
const EVERYTHING = ['{}', 'null', 'undefined']

/** Names that are not their own type. Those that take members are in `kindText`. */
const TYPES: Partial<Record<Name, string>> = {
  integer: 'number',
  finite: 'number',
  any: '{}',
  function: 'Function',
  regexp: 'RegExp',
  date: 'Date',
  error: 'Error',
  weakmap: 'WeakMap<object, unknown>',
  weakset: 'WeakSet<object>',
  buffer: 'Buffer',
  arraybuffer: 'ArrayBuffer',
  int8array: 'Int8Array',
  uint8array: 'Uint8Array',
  uint8clampedarray: 'Uint8ClampedArray',
  int16array: 'Int16Array',
  uint16array: 'Uint16Array',
  int32array: 'Int32Array',
  uint32array: 'Uint32Array',
  float32array: 'Float32Array',
  float64array: 'Float64Array',
  bigint64array: 'BigInt64Array',
  biguint64array: 'BigUint64Array',
}

/** The TypeScript type of the values that pass, on one line. A predicate's is `unknown`. */
export function typeText(node: Node): string {
  return unionText(typeOf(node))
}

function typeOf(node: Node): Branches {
  switch (node.form) {
    case 'kind':
      return [kindText(node)]
    case 'literal':
      return [literalText(node.value)]
    case 'pattern':
      return ['string']
    case 'union':
      return simplify(node.members.flatMap(typeOf))
    case 'all':
    case 'both':
      return node.members.reduce(narrow, [UNKNOWN])
    case 'not':
      return narrow([UNKNOWN], node)
    case 'shape':
      return [shapeText(node)]
    case 'tuple':
      return [tupleText(node)]
    case 'predicate':
    case 'custom':
      return [UNKNOWN]
    case 'conversion':
      return outputOf(node)
    case 'message':
      return typeOf(node.member)
    case 'reference':
      return isNamed(node) ? [node.name ?? 'object'] : typeOf(node.target())
    case 'instance':
      return [IDENTIFIER.test(node.title) && node.title !== 'anonymous' ? node.title : 'object']
  }
}

function outputOf(node: ConversionNode): Branches {
  if (node.how === 'step') return [node.name && node.name !== 'json' ? 'string' : UNKNOWN]
  const type = typeOf(node.members.at(-1)!)
  if (node.how !== 'catch') return type
  const { value } = node
  return simplify([...type, Object(value) === value ? UNKNOWN : literalText(value as Literal)])
}

function kindText({ name, key, member }: KindNode): string {
  const inner = member ? typeOf(member) : [UNKNOWN]
  const text = unionText(inner)
  switch (name) {
    case 'array':
      return `${operandText(inner)}[]`
    case 'arguments':
      return member ? `ArrayLike<${text}> & Iterable<${text}>` : 'IArguments'
    case 'set':
      return `Set<${text}>`
    case 'promise':
      return `Promise<${text}>`
    case 'map':
      return `Map<${key ? typeText(key) : UNKNOWN}, ${text}>`
    case 'object':
    case 'record': {
      if (!member) return 'object'
      const keys = key ? typeOf(key) : []
      const isListed = keys.length > 0 && keys.every(isStringLiteral)
      return isListed ? `Partial<Record<${unionText(keys)}, ${text}>>` : `Record<string, ${text}>`
    }
    default:
      return TYPES[name] ?? name
  }
}

function literalText(value: Literal): string {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'string') return quote(value)
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : String(value)
}

function shapeText({ fields, exact, others }: ShapeNode): string {
  if (fields.length === 0 && !others) return exact ? 'Record<string, never>' : 'object'
  const texts = fields.map((field) => {
    const { key, optional } = field
    const type = simplify([...typeOf(memberOf(field)), ...(optional ? ['undefined'] : [])])
    return `${keyText(key)}${mayBeAbsent(type) ? '?' : ''}: ${unionText(type)}`
  })
  // TypeScript wants an index signature to cover the fields too.
  const all =
    others &&
    [others, ...fields].flatMap((part) => [
      ...typeOf(part.member),
      ...('optional' in part && part.optional ? ['undefined'] : []),
    ])
  if (all) texts.push(`[key: string]: ${unionText(simplify(all))}`)
  return `{ ${texts.join('; ')} }`
}

function tupleText({ members, rest }: List): string {
  const types = members.map(typeOf)
  const required = types.map(mayBeAbsent).lastIndexOf(false) + 1
  const texts = types.map((type, i) => (i < required ? unionText(type) : `${operandText(type)}?`))
  if (rest) texts.push(`...${operandText(typeOf(rest))}[]`)
  return `[${texts.join(', ')}]`
}

/** What is left of a type once its values have passed the node. */
function narrow(known: Branches, node: Node): Branches {
  if (node.form === 'not') {
    const { member } = node
    if (member.form === 'not') return narrow(known, member.member)
    const whole = branchesOf(member).filter(coversItsType).flatMap(typeOf)
    const isLeft = (branch: string): boolean => !whole.some((other) => includes(other, branch))
    return simplify((known.includes(UNKNOWN) ? EVERYTHING : known).filter(isLeft))
  }
  const type = typeOf(node)
  return simplify(known.flatMap((one) => type.flatMap((other) => intersect(one, other))))
}

function coversItsType(node: Node): boolean {
  if (node.form === 'literal') return true
  if (node.form !== 'kind' || node.range || node.member || node.format) return false
  return node.name !== 'integer' && node.name !== 'finite'
}

function intersect(one: string, other: string): Branches {
  if (includes(one, other)) return [other]
  if (includes(other, one)) return [one]
  return primitiveOf(one) || primitiveOf(other) ? [] : [`${one} & ${other}`]
}

function includes(wide: string, branch: string): boolean {
  if (wide === branch || wide === UNKNOWN) return true
  if (wide === '{}') return !['null', 'undefined', UNKNOWN].includes(branch)
  return wide === primitiveOf(branch)
}

function primitiveOf(branch: string): string | undefined {
  if (isStringLiteral(branch)) return 'string'
  if (/^(true|false)$/.test(branch)) return 'boolean'
  if (/^-?\d[\d.e+-]*$/.test(branch)) return 'number'
  return /^(string|number|boolean|bigint|symbol|null|undefined)$/.exec(branch)?.[0]
}

/** Drops the branches that another includes, as TypeScript does. */
function simplify(branches: Branches): Branches {
  const all = new Set(branches)
  if (all.has(UNKNOWN) || EVERYTHING.every((branch) => all.has(branch))) return [UNKNOWN]
  return [...all].filter((branch) => {
    const primitive = primitiveOf(branch)
    return !primitive || primitive === branch || !all.has(primitive)
  })
}

const isStringLiteral = (branch: string): boolean => branch.startsWith('"') && branch.endsWith('"')

const mayBeAbsent = (type: Branches): boolean =>
  type.includes('undefined') || type.includes(UNKNOWN)

const unionText = (type: Branches): string => type.join(' | ') || 'never'

/** The text before `[]` or `?`. Parentheses around a nested `&` are needless but harmless. */
function operandText(type: Branches): string {
  const text = unionText(type)
  return type.length > 1 || text.includes(' & ') ? `(${text})` : text
}
