// Shapes that are made from others: by a spread, `Partial`, `Required`, `Pick` and `Omit`.
import { show } from '../issues/text.ts'
import { changed, coreOf, kindNode, membersOf, targetOf, unionOf } from '../language/nodes.ts'
import { suggest } from '../language/suggest.ts'
import type { ConversionNode, Field, Node, ShapeNode } from '../language/tree.ts'
import { resolveAssertion } from './assertion.ts'
import { BROKEN, ONLY_PARSERS, refuse, type Context } from './context.ts'
import { keysOf } from './records.ts'

/** Unions multiply where they are spread or joined. */
const MAX_SHAPES = 1000

/** Reports why a node cannot be derived from. */
export type Refuse = ((remedy: string, subject?: Node) => Node) & {
  /** Where the result is to be a check: that the node is a parser's. */
  parser?: () => Node
}

export function refusal(context: Context, at: number): Refuse {
  const fail: Refuse = (remedy, subject) =>
    refuse(context, at, { code: 'invalid-derivation', hint: ` ${remedy}.`, subject })
  if (!context.converter) fail.parser = (): Node => refuse(context, at, ONLY_PARSERS)
  return fail
}

export function joinFields(first: Field, second: Field): Field {
  const member: Node = { form: 'both', members: [first.member, second.member] }
  return { ...first, ...second, optional: first.optional && second.optional, member }
}

/** The fields of both. Of two with one key the later wins, unless there is a way to `join` them. */
function merge(first: ShapeNode, second: ShapeNode, join?: typeof joinFields): ShapeNode {
  const fields = new Map(first.fields.map((field) => [field.key, field]))
  for (const field of second.fields) {
    const earlier = fields.get(field.key)
    fields.set(field.key, earlier && join ? join(earlier, field) : field)
  }
  const exact = first.exact || (join && second.exact)
  return {
    form: 'shape',
    exact,
    fields: [...fields.values()],
    others: second.others ?? first.others,
  }
}

/** One shape for each way to choose a branch of every part. Each part has its own `refuse`. */
export function combine(
  start: ShapeNode,
  parts: [node: Node, refuse: Refuse][],
  join?: typeof joinFields,
): ShapeNode[] | undefined {
  let shapes = [start]
  for (const [i, [part, refuse]] of parts.entries()) {
    const options = shapesOf(part, refuse, join && i > 0)
    if (!options) return undefined
    const multiplies = shapes.length > 1 && options.length > 1
    if (multiplies && shapes.length * options.length > MAX_SHAPES) {
      return void refuse(`It has more than ${MAX_SHAPES} branches`)
    }
    shapes = shapes.flatMap((shape) => options.map((option) => merge(shape, option, join)))
  }
  return shapes
}

/** `~{...}`, whose fields each read their own text. */
function readsEntries(node: Node): node is ConversionNode {
  return node.form === 'conversion' && node.how === 'text' && node.reads === 'entries'
}

/** A shape for each branch. None, after a mistake, if the node is anything else. */
function shapesOf(node: Node, refuse: Refuse, isJoined?: boolean): ShapeNode[] | undefined {
  const target = targetOf(node)
  if (target === BROKEN) return undefined
  if (target.parses && refuse.parser) return void refuse.parser()
  if (target.form === 'shape') return [target]
  if (readsEntries(target)) return shapesOf(target.members[0]!, refuse, isJoined)
  if (target.form === 'message') {
    return shapesOf(target.member, refuse, isJoined)?.map((shape) => ({
      ...merge(shape, shape),
      fields: shape.fields.map((field) => ({
        ...field,
        member: changed(target, { member: field.member }),
      })),
    }))
  }
  if (target.form === 'custom' && target.source) {
    return shapesOf(resolveAssertion(...target.source), refuse, isJoined)
  }
  if (target.form === 'both' || target.form === 'all') {
    return combine(
      { form: 'shape', fields: [] },
      target.members.map((part) => [part, refuse]),
      joinFields,
    )
  }
  if (target.form === 'union') {
    const shapes: ShapeNode[] = []
    for (const member of target.members) {
      const more = shapesOf(member, refuse, isJoined)
      if (!more) return undefined
      shapes.push(...more)
    }
    return shapes
  }
  const isPredicate = isJoined && (target.form === 'predicate' || target.form === 'custom')
  const drops = 'It would drop a predicate: derive first, then join it with "&"'
  return void refuse(isPredicate ? drops : 'Expected a shape', target)
}

/** `change` gives the new fields, and whatever else it changes, of each branch. */
function reshape(
  node: Node,
  refuse: Refuse,
  change: (shape: ShapeNode) => Partial<ShapeNode>,
): Node {
  const shapes = shapesOf(node, refuse)
  if (!shapes) return BROKEN
  const result = unionOf(shapes.map((shape) => ({ ...merge(shape, shape), ...change(shape) })))
  const target = targetOf(node)
  return readsEntries(target) ? changed(target, { members: [result] }) : result
}

function withoutUndefined(node: Node): Node {
  if (node.form === 'message') return changed(node, { member: withoutUndefined(node.member) })
  return unionOf(membersOf(node).filter((one) => one.form !== 'kind' || one.name !== 'undefined'))
}

export function partial(node: Node, refuse: Refuse): Node {
  const core = coreOf(node)
  if (
    core.form === 'kind' &&
    core.name === 'record' &&
    core.member &&
    !(core.parses && refuse.parser)
  ) {
    return changed(core, { member: unionOf([core.member, kindNode('undefined')]) })
  }
  return reshape(node, refuse, ({ fields }) => ({
    fields: fields.map((field) => ({ ...field, optional: true, defined: false })),
  }))
}

export function required(node: Node, refuse: Refuse): Node {
  return reshape(node, refuse, ({ fields }) => ({
    fields: fields.map((field) => {
      return { ...field, optional: false, defined: true, member: withoutUndefined(field.member) }
    }),
  }))
}

/** `Pick` if it `keeps` the keys, else `Omit`. */
export function select(
  node: Node,
  chosen: Node,
  keeps: boolean,
  context: Context,
  at: number,
): Node {
  const fail = refusal(context, at)
  const keys = keysOf(chosen)
  if (!keys) return fail('Expected keys in quotes', chosen)
  const known: string[][] = []
  const result = reshape(node, fail, ({ fields, others }) => {
    known.push(fields.map(({ key }) => key))
    return {
      fields: fields.filter(({ key }) => keys.includes(key) === keeps),
      others: keeps ? undefined : others,
    }
  })
  for (const key of known.length > 0 ? keys : []) {
    const having = known.filter((own) => own.includes(key)).length
    if (having >= (keeps ? known.length : 1)) continue
    const hint = having ? ' Not every branch has it.' : suggest(key, known.flat())
    refuse(context, at, { code: 'unknown-key', detail: ` ${show(key)}`, hint })
  }
  return result
}
