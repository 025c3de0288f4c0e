// The interpreter of parsers.
import type { Check } from '../checks/check.ts'
import { guarded, verdictOf } from '../checks/leaf.ts'
import { build } from '../interpreter/build.ts'
import { exactCheck } from '../interpreter/containers.ts'
import { noLongerThan } from '../language/nodes.ts'
import type { KindNode, Node, ShapeNode, TupleNode } from '../language/tree.ts'
import { isRecord } from '../values/kind-of.ts'
import { composeConvert } from './compose.ts'
import { dictionaryFill, entriesFill, fieldsFill, listFill, type Fill } from './containers.ts'
import { refusal, type Convert } from './convert.ts'

/** A value that passes the `check` of its kind gives a new container, filled. */
function container<Output>(check: Check, create: () => Output, fill: Fill<Output>): Convert {
  return (value, room, tag) => {
    const output = create()
    const faults = check(value, room) ?? fill(value as never, output, room, undefined, tag)
    return faults ? refusal(faults) : output
  }
}

function kindConvert(node: KindNode): Convert {
  const check = guarded(node, verdictOf(node))
  const [member, key] = [buildConvert(node.member!), node.key && buildConvert(node.key)]
  if (node.name === 'map') return container(check, () => new Map(), entriesFill(member, key))
  if (node.name === 'set') return container(check, () => new Set(), entriesFill(member))
  const isList = node.name === 'array' || node.name === 'arguments'
  if (isList) return container(check, () => [], listFill([], member))
  return container(check, () => ({}), dictionaryFill(member, key))
}

function otherKeysFill({ fields, others }: ShapeNode): Fill<Record<string, unknown>> {
  const named = new Set(fields.map(({ key }) => key))
  if (others) {
    return dictionaryFill(
      buildConvert(others.member),
      others.key && buildConvert(others.key),
      named,
    )
  }
  const check = exactCheck(named)
  return (value, _output, room, faults) => {
    if (!faults) return check(value, room)
    return faults.length >= room
      ? faults
      : [...faults, ...(check(value, room - faults.length) ?? [])]
  }
}

function shapeConvert(node: ShapeNode, tagKey?: string): Convert {
  const converts = node.fields.map(({ member }) => buildConvert(member))
  const fields = fieldsFill(node.fields, converts, tagKey)
  const rest = (node.exact || node.others) && otherKeysFill(node)
  const fill: typeof fields = rest
    ? (value, output, room, faults, tag): ReturnType<typeof fields> =>
        rest(value, output, room, fields(value, output, room, faults, tag))
    : fields
  return container(guarded(node, isRecord), () => ({}), fill)
}

function tupleConvert(node: TupleNode): Convert {
  const { members, rest } = node
  const check = guarded(node, Array.isArray, rest ? undefined : build(noLongerThan(members)))
  const first = members.map((member) => buildConvert(member))
  return container(check, () => [], listFill(first, rest && buildConvert(rest)))
}

function closureFor(node: Node): Convert {
  if (node.parses && node.form === 'kind') return kindConvert(node)
  if (node.parses && node.form === 'shape') return shapeConvert(node)
  if (node.parses && node.form === 'tuple') return tupleConvert(node)
  return composeConvert(node, { check: build, convert: buildConvert })
}

/** Turns a tree into nested closures, once for each node. A union has read a shape's `tagKey`. */
export function buildConvert(node: Node, tagKey?: string): Convert {
  node.convert ??= closureFor(node)
  const skipsTag = node.form === 'shape' && node.parses && tagKey !== undefined
  return skipsTag ? shapeConvert(node, tagKey) : node.convert
}
