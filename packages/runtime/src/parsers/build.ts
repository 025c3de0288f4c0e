// The interpreter of parsers.
import type { Check } from '../checks/check.ts'
import { guarded, rejection, verdictOf } from '../checks/leaf.ts'
import { build } from '../interpreter/build.ts'
import { exactCheck, slotFor, withMore } from '../interpreter/containers.ts'
import { sureOf } from '../interpreter/sure.ts'
import { noLongerThan } from '../language/nodes.ts'
import type { KindNode, Node, ShapeNode, TupleNode } from '../language/tree.ts'
import { isRecord } from '../values/kind-of.ts'
import { composeConvert } from './compose.ts'
import { dictionaryFill, entriesFill, fieldsFill, listFill, type Fill } from './containers.ts'
import { refusal, type Convert, type Part } from './convert.ts'
import { isEntries, withEntry } from './text/entries.ts'

function partFor(node: Node): Part {
  return { convert: buildConvert(node), sure: sureOf(node) }
}

/** A value that passes the `check` of its kind gives a new container, filled. */
function container<Output>(check: Check, create: () => Output, fill: Fill<Output>): Convert {
  return (value, room) => {
    const output = create()
    const faults = check(value, room) ?? fill(value as never, output, room, undefined)
    return faults ? refusal(faults) : output
  }
}

function kindConvert(node: KindNode): Convert {
  const check = guarded(node, verdictOf(node))
  const [member, key] = [partFor(node.member!), node.key && partFor(node.key)]
  if (node.name === 'map') return container(check, () => new Map(), entriesFill(member, key))
  if (node.name === 'set') return container(check, () => new Set(), entriesFill(member))
  const isList = node.name === 'array' || node.name === 'arguments'
  if (isList) return container(check, () => [], listFill([], member))
  return container(check, () => ({}), dictionaryFill(member, key))
}

function otherKeysFill({ fields, others }: ShapeNode): Fill<Record<string, unknown>> {
  if (others) {
    const named = new Set(fields.map(({ key }) => key))
    return dictionaryFill(partFor(others.member), others.key && partFor(others.key), named)
  }
  const check = exactCheck(fields)
  return (value, _output, room, faults) => withMore(faults, check, value, room)
}

function shapeConvert(node: ShapeNode, tagKey?: string): Convert {
  const slots = node.fields.map((field) => slotFor(field, partFor(field.member)))
  const fields = fieldsFill(
    slots,
    slots.findIndex(({ key }) => key === tagKey),
  )
  const rest = node.exact || node.others ? otherKeysFill(node) : undefined
  const reject = rejection(node)
  return (value, room, tag) => {
    if (!isRecord(value)) return refusal(reject(value, room)!)
    const output = {}
    let faults = fields(value as never, output, room, undefined, tag)
    if (rest) faults = rest(value as never, output, room, faults)
    return faults ? refusal(faults) : output
  }
}

/** `~{...}` where other keys are dropped, which needs no object between the entries and the output. */
function queryConvert(node: ShapeNode): Convert {
  const slots = node.fields.map((field) => slotFor(field, partFor(field.member)))
  const places = new Map(slots.map(({ key }, i) => [key, i]))
  const [fields, ofObject] = [fieldsFill(slots, -1, true), buildConvert(node)]
  return (value, room) => {
    if (!isEntries(value)) return ofObject(value, room)
    const items = slots.map((): unknown => undefined)
    value.forEach((entry, key) => {
      const i = places.get(key)
      if (i !== undefined) items[i] = withEntry(items[i], entry)
    })
    const output = {}
    const faults = fields(items as never, output, room, undefined)
    return faults ? refusal(faults) : output
  }
}

function tupleConvert(node: TupleNode): Convert {
  const { members, rest } = node
  const check = guarded(node, Array.isArray, rest ? undefined : build(noLongerThan(members)))
  return container(check, () => [], listFill(members.map(partFor), rest && partFor(rest)))
}

function closureFor(node: Node): Convert {
  if (node.parses && node.form === 'kind') return kindConvert(node)
  if (node.parses && node.form === 'shape') return shapeConvert(node)
  if (node.parses && node.form === 'tuple') return tupleConvert(node)
  if (node.form === 'conversion' && node.how === 'text' && node.reads === 'entries') {
    const shape = node.members[0]!
    const dropsKeys = shape.form === 'shape' && shape.parses && !shape.exact && !shape.others
    if (dropsKeys) return queryConvert(shape)
  }
  return composeConvert(node, { check: build, convert: buildConvert })
}

/** Turns a tree into nested closures, once for each node. A union has read a shape's `tagKey`. */
export function buildConvert(node: Node, tagKey?: string): Convert {
  node.convert ??= closureFor(node)
  const skipsTag = node.form === 'shape' && node.parses && tagKey !== undefined
  return skipsTag ? shapeConvert(node, tagKey) : node.convert
}
