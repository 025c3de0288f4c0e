import { describe } from '../language/describe.ts'
import { isRecord } from '../values/kind-of.ts'
import { holds } from '../values/operands.ts'
import { noLongerThan, type Node } from '../language/tree.ts'
import { BITS, NO_DETAIL, type Check } from './check.ts'
import { dictionaryCheck, entriesCheck, exactCheck, fieldsCheck, listCheck } from './containers.ts'
import { kindTest, type Test } from './kind.ts'
import { unionCheck } from './union.ts'

function sureBits(node: Node): number {
  if (node.form === 'union') return node.members.reduce((bits, one) => bits | sureBits(one), 0)
  // Any other kind gets the sign bit, which no value has.
  return node.form === 'kind' && !node.range ? 1 << BITS.indexOf(node.name) : 0
}

/** Turns a tree into nested closures. A union has already read the field `tagKey` of a shape. */
export function build(node: Node, tagKey?: string): Check {
  return Object.assign(closureFor(node, tagKey), { sure: sureBits(node) })
}

function closureFor(node: Node, tagKey?: string): Check {
  let words: string | undefined
  const reject: Check = (value, room) => (room ? [[value, (words ??= describe(node))]] : NO_DETAIL)
  const guard =
    (test: Test, inside?: Check): Check =>
    (value, room) =>
      test(value) ? inside?.(value, room) : reject(value, room)
  const buildAll = (nodes: Node[]): Check[] => nodes.map((member) => build(member))

  switch (node.form) {
    case 'kind': {
      const { name } = node
      if (!node.member || name === 'promise') return guard(kindTest(node))
      const member = build(node.member)
      const key = node.key && build(node.key)
      if (name === 'array' || name === 'arguments')
        return guard(kindTest(node), listCheck([], member))
      const each = name === 'map' || name === 'set' ? entriesCheck : dictionaryCheck
      return guard(kindTest(node), each(member, key))
    }
    case 'literal':
      return guard((value) => value === node.value)
    case 'pattern':
      return guard((value) => {
        node.pattern.lastIndex = 0
        return typeof value === 'string' && node.pattern.test(value)
      })
    case 'union':
      return unionCheck(node.members, build, reject)
    case 'all':
      return allCheck(buildAll(node.members))
    case 'not': {
      const member = build(node.member)
      return guard((value) => !!member(value, 0))
    }
    case 'shape': {
      const fields = node.fields.filter(({ key }) => key !== tagKey)
      const check = fieldsCheck(fields, buildAll(fields.map(({ member }) => member)))
      return guard(isRecord, node.exact ? exactCheck(node.fields, check) : check)
    }
    case 'tuple': {
      const { members, rest } = node
      const check = listCheck(buildAll(members), rest && build(rest))
      return guard(Array.isArray, rest ? check : allCheck([build(noLongerThan(members)), check]))
    }
    case 'predicate': {
      const { test } = node
      return guard((value) => holds(test(value)))
    }
    case 'instance':
      return guard((value) => value instanceof node.owner)
  }
}

/** In order, up to the first that fails: a later one may rely on an earlier one. */
export function allCheck(checks: Check[]): Check {
  return (value, room) => {
    for (const check of checks) {
      const faults = check(value, room)
      if (faults) return faults
    }
  }
}
