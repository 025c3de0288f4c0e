// The words that are no kinds. A name that the user gives wins over each, so a new one breaks nobody.
import { FORMATS } from '../formats/table.ts'
import { TYPED_ARRAYS, type Name } from '../language/kinds.ts'
import { kindNode, unionOf } from '../language/nodes.ts'
import type { KindNode, Node } from '../language/tree.ts'
import type { Context } from './context.ts'
import { partial, refusal, required, select } from './derive.ts'

const CLASSES =
  'Array Set Map Promise WeakMap WeakSet Date RegExp Error Function Buffer ArrayBuffer'

function capitalised(kind: string): string {
  return kind.replace(
    /^.|(?<=big).|clamped|array/g,
    (part) => part[0]!.toUpperCase() + part.slice(1),
  )
}

/** The words that stand for a kind: TypeScript's names of classes, and the formats. */
export const SPELLINGS: ReadonlyMap<string, KindNode> = /* @__PURE__ */ ((): Map<
  string,
  KindNode
> => {
  const classes = [...CLASSES.split(' '), ...TYPED_ARRAYS.map(capitalised)]
  const frozen = classes.slice(0, 3).map((name) => `Readonly${name}`)
  const spellings = new Map([['void', kindNode('undefined')]])
  for (const name of [...classes, ...frozen]) {
    spellings.set(name, kindNode(name.replace('Readonly', '').toLowerCase() as Name))
  }
  for (const [name, test] of Object.entries(FORMATS)) {
    spellings.set(name, { ...kindNode('string'), format: { name, test } })
  }
  return spellings
})()

/** A built-in that is made from its arguments. */
export interface Generic {
  /** A letter for each argument, as a mistake shows them. */
  usage: string[]
  make(args: [Node, Node], context: Context, at: number): Node
}

export const GENERICS: Readonly<Record<string, Generic>> = {
  unknown: {
    usage: [],
    make: () => unionOf((['any', 'null', 'undefined'] as const).map(kindNode)),
  },
  never: { usage: [], make: () => unionOf([]) },
  Readonly: { usage: ['A'], make: ([node]) => node },
  Partial: { usage: ['A'], make: ([node], context, at) => partial(node, refusal(context, at)) },
  Required: { usage: ['A'], make: ([node], context, at) => required(node, refusal(context, at)) },
  Pick: { usage: ['A', '"key"'], make: (args, ...place) => select(...args, true, ...place) },
  Omit: { usage: ['A', '"key"'], make: (args, ...place) => select(...args, false, ...place) },
  Record: { usage: ['K', 'V'], make: (args, context) => context.meanings.recordOf(...args) },
}
