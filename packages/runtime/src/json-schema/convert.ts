// From a tree to fragments of JSON Schema.
import { coreOf } from '../language/nodes.ts'
import type { KindNode, Node, ReferenceNode } from '../language/tree.ts'
import { allOf, anyOf, constants, not } from './combine.ts'
import { arrayOf, dictionaryOf, shapeOf, tupleOf } from './containers.ts'
import { errorAt, known, negated, treeFrom, unrepresentable, type Context } from './context.ts'
import { conversionOf } from './conversions.ts'
import { foreignOf } from './foreign.ts'
import { Definition, described, NOTHING, type Fragment } from './fragment.ts'
import { joinedOf } from './joined.ts'
import type { Settings } from './options.ts'
import { patternOf } from './pattern.ts'
import { literalOf, numberOf, stringOf, TEXTS } from './scalars.ts'
import { sideFor } from './sides.ts'

/** Schemas that share schemas with no name can double in size at each step. */
const MAX_PARTS = 200_000

function kindOf(node: KindNode, context: Context): Fragment {
  const { name } = node
  if (name === 'string') return stringOf(node, context)
  if (name === 'number' || name === 'finite' || name === 'integer') return numberOf(node, context)
  if (name === 'boolean') return { type: 'boolean' }
  if (name === 'null') return constants([null], context)
  if (name === 'any') return not(constants([null], context))
  if (name === 'undefined') return NOTHING
  if (name === 'array') return arrayOf(node, context)
  if (name === 'object' || name === 'record') return dictionaryOf(node, context)
  if (context.isText && (name === 'date' || name === 'bigint') && !node.range) return TEXTS[name]
  return unrepresentable(context, `the kind ${name}`)
}

/** A named schema and a recursion become definitions. Constants and patterns are written out. */
function referenceOf(node: ReferenceNode, context: Context): Fragment {
  const target = node.target()
  const name = node.name === 'this' ? undefined : node.name
  const isSchema = node.isSchema || (target.form === 'custom' && !!target.schema)
  if (!node.descends && !(name && isSchema)) return convert(target, context)

  const byTarget = known(context.work.definitions, context)
  const others = byTarget.get(target) ?? []
  const met = others.find((one) => one.name === name)
  if (met) return { $ref: met }
  const definition = new Definition(name)
  byTarget.set(target, [...others, definition])
  context.work.pending.push(() => (definition.body = convert(target, context)))
  return { $ref: definition }
}

export function convert(node: Node, outer: Context): Fragment {
  const context = sideFor(node, outer)
  if (++context.work.parts > MAX_PARTS) {
    const remedy = 'Give names to the schemas that it repeats'
    throw errorAt(context, `more than ${MAX_PARTS} parts`, remedy)
  }
  const each = (members: Node[]): Fragment[] => members.map((one) => convert(one, context))
  switch (node.form) {
    case 'kind':
      return kindOf(node, context)
    case 'literal':
      return literalOf(node, context)
    case 'pattern':
      return patternOf(node.pattern, context)
    case 'union':
      return anyOf(each(node.members), context)
    case 'all':
    case 'both':
      return node.parses ? joinedOf(node, context) : allOf(each(node.members))
    case 'not':
      return not(convert(node.member, negated(context)))
    case 'shape':
      return shapeOf(node, context)
    case 'tuple':
      return tupleOf(node, context)
    case 'predicate':
      return unrepresentable(context, 'a predicate')
    case 'instance':
      return unrepresentable(context, `an instance of ${node.title}`)
    case 'custom':
      if (node.source) return convert(treeFrom(node.source, context), context)
      return node.schema ? foreignOf(node.schema, context) : unrepresentable(context, 'a rule')
    case 'message':
      return convert(node.member, context)
    case 'conversion':
      return conversionOf(node, context)
    case 'reference':
      return described(referenceOf(node, context), node.description)
  }
}

/** For a value that cannot be left out, which is the only way that JSON has to say undefined. */
export function convertPresent(node: Node, context: Context): Fragment {
  const core = coreOf(node)
  const isUndefined = core.form === 'kind' && core.name === 'undefined'
  return isUndefined ? unrepresentable(context, 'the kind undefined') : convert(node, context)
}

/** The root, with all the definitions that it leads to filled in. */
export function convertWhole(tree: Node, settings: Settings): Fragment {
  const work: Context['work'] = {
    definitions: [new Map(), new Map(), new Map()],
    takesUndefined: [new Map(), new Map(), new Map()],
    sources: new Map(),
    pending: [],
    parts: 0,
  }
  // A check gives what it takes, whatever a schema in it would make of that.
  const io = tree.parses ? settings.io : 'input'
  const root = convertPresent(tree, { ...settings, io, work, path: [], isNegated: false })
  for (const fill of work.pending) fill()
  return root
}
