// A plugin resolves a text with stand-ins for the values that it cannot see. Here the values are at
// hand and the tree is resolved already, so the stand-ins are put into a copy of it.
import { Link } from '../../compiler/src/link/link.ts'
import { unknownNode } from '../../compiler/src/read/stand-ins.ts'
import { referenceTo } from '../../runtime/src/tooling.ts'
import type { ConversionNode, Node, Signature } from '../../runtime/src/tooling.ts'
import type { Program } from './program.ts'

/** What the interpreter, or another program's guards, have put on a node. */
const BUILT = ['check', 'convert', 'test']

/** A schema from a later version may ask for more than this one would check. */
const KNOWN = new Set(
  (
    'form parses name key member range format value pattern members exact fields others rest ' +
    'owner title text target description isSchema descends how run reads optional'
  ).split(' '),
)

function dataOf<T extends Node>(node: T): T {
  const entries = Object.entries(node).filter(([key]) => !BUILT.includes(key))
  const unknown = entries.find(([key]) => !KNOWN.has(key))
  if (unknown) throw new Error(`A node has the unknown property ${unknown[0]}`)
  return Object.fromEntries(entries) as T
}

function hasLiteral(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isNaN(value)
  return typeof value !== 'symbol' && Object(value) !== value
}

/** `[]` or `{}`. A default is a copy already, so it has no getters. */
function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  const isPlain = Object(value) === value && Object.getPrototypeOf(value) === Object.prototype
  return isPlain && Reflect.ownKeys(value as object).length === 0
}

/** Gives each tree as the compiler takes it. Schemas are copied too, when they are first entered. */
export function lifterFor(program: Program): (node: Node) => Node {
  const copies = new Map<Node, Node>()
  const standIn = <T>(value: T): T => program.operandFor(value) as T
  const part = <T extends Node | undefined>(node: T): T => (node && lift(node)) as T

  /** The guard calls the node's own check. */
  function linked(node: Node): Node {
    const schema = program.operandFor({ '~tersetype': { unit: referenceTo(node) } })
    return unknownNode(schema, new Link('link', 'schema', [schema]))
  }

  function fallback(value: unknown): unknown {
    if (typeof value === 'function') return standIn(value)
    if ((hasLiteral(value) && !Object.is(value, -0)) || isEmpty(value)) return value
    return new Link('fallbackOf', 'fallback', [standIn(value), 'default'])
  }

  function conversion(node: ConversionNode): Node {
    const copy = { ...node, members: node.members.map(lift) }
    if (copy.how === 'step') return copy.name ? copy : { ...copy, run: standIn(copy.run) }
    const hasValue = copy.how === 'default' || copy.how === 'catch'
    return hasValue ? { ...copy, value: fallback(copy.value) } : copy
  }

  function copyOf(original: Node): Node {
    if (original.form === 'custom') return linked(original)
    if (original.form === 'predicate') return { form: 'predicate', test: standIn(original.test) }
    const node = dataOf(original)
    switch (node.form) {
      case 'kind':
        return { ...node, key: part(node.key), member: part(node.member) }
      case 'literal':
        return hasLiteral(node.value) ? node : linked(original)
      case 'pattern':
        return { ...node, pattern: new RegExp(node.pattern.source, node.pattern.flags) }
      case 'instance':
        return { ...node, owner: standIn(node.owner) }
      case 'union':
      case 'all':
      case 'both':
        return { ...node, members: node.members.map(lift) }
      case 'not':
      case 'message':
        return { ...node, member: lift(node.member) }
      case 'shape': {
        const { fields, others } = node
        return {
          ...node,
          fields: fields.map((field) => ({ ...field, member: lift(field.member) })),
          others: others && { key: part(others.key), member: lift(others.member) },
        }
      }
      case 'tuple':
        return { ...node, members: node.members.map(lift), rest: part(node.rest) }
      case 'reference':
        return { ...node, target: () => lift(node.target()) }
      case 'conversion':
        return conversion(node)
    }
  }

  function lift(node: Node): Node {
    const copy = copies.get(node) ?? copyOf(node)
    if (!copy) throw new Error(`A node has the unknown form ${node.form}`)
    copies.set(node, copy)
    return copy
  }
  return lift
}

export function liftSignature(program: Program, { members, rest, result }: Signature): Signature {
  const lift = lifterFor(program)
  return { members: members.map(lift), rest: rest && lift(rest), result: result && lift(result) }
}
