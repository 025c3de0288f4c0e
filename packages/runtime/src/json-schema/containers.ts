import type { Field, KindNode, Node, ShapeNode, TupleNode } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { anyOf, constants } from './combine.ts'
import { below, unrepresentable, type Context } from './context.ts'
import { convert, convertPresent } from './convert.ts'
import { ANYTHING, described, isAnything, type Definition, type Fragment } from './fragment.ts'
import { textOf } from './fragment.ts'
import { counted } from './scalars.ts'
import { mayBeUndefined } from './undefined.ts'

function eachOf(member: Node | undefined, context: Context): Fragment {
  return member ? convertPresent(member, below(context, null)) : ANYTHING
}

export function arrayOf({ member, range }: KindNode, context: Context): Fragment {
  // OpenAPI 3.0 and some models want `items` even where it says nothing.
  return counted({ type: 'array', items: eachOf(member, context) }, 'Items', range)
}

function areAlike(fragments: Fragment[]): boolean {
  const met: Definition[] = []
  const place = (one: Definition): number =>
    met.includes(one) ? met.indexOf(one) : met.push(one) - 1
  return new Set(fragments.map((fragment) => textOf(fragment, place))).size < 2
}

export function tupleOf({ members, rest }: TupleNode, context: Context): Fragment {
  const first = members.map((member, i) => convert(member, below(context, i)))
  const others = rest && eachOf(rest, context)
  const min = members.map((member) => mayBeUndefined(member, context)).lastIndexOf(false) + 1
  const range = { min, max: rest ? Infinity : members.length, excluded: [] }
  const array = (keywords: Fragment): Fragment =>
    counted({ type: 'array', ...keywords }, 'Items', range)

  if (first.length === 0) return array({ items: others ?? ANYTHING })
  switch (context.target) {
    case 'draft-2020-12':
      return array({ prefixItems: first, items: others ?? false })
    case 'draft-07':
      return array({ items: first, additionalItems: others ?? false })
    case 'openapi-3.0': {
      const all = others ? [...first, others] : first
      if (areAlike(all)) return array({ items: first[0] })
      const loose = array({ items: anyOf(all, context) })
      return unrepresentable(context, 'a tuple whose members differ', loose)
    }
  }
}

/** `object` with a check of all its keys but the `named` ones. */
function withKeys(
  object: Fragment,
  key: Node | undefined,
  named: string[],
  context: Context,
): Fragment {
  const isRead = (one: Node): boolean => one.form === 'conversion' && one.how === 'text'
  // To JSON Schema a key is a string, whatever is read from it.
  if (key && nodesIn(key).some(isRead)) return unrepresentable(context, 'keys under "~"', object)
  const keys = key ? convert(key, context) : ANYTHING
  if (isAnything(keys)) return object
  if (context.target === 'openapi-3.0') return unrepresentable(context, 'a check of keys', object)
  const propertyNames = named.length > 0 ? anyOf([constants(named, context), keys], context) : keys
  return { ...object, propertyNames }
}

export function dictionaryOf({ key, member }: KindNode, context: Context): Fragment {
  const object = {
    type: 'object',
    ...(member && { additionalProperties: eachOf(member, context) }),
  }
  return withKeys(object, key, [], context)
}

function fieldOf(field: Field, { parses }: Node, context: Context): Fragment {
  const fragment = described(convert(field.member, below(context, field.key)), field.description)
  // Under `Partial`, a field that is left out stays so.
  const { default: _default, ...bare } = fragment
  return parses && field.optional ? bare : fragment
}

/** A parser's output has no other keys, unless it `isMerged` with another. */
export function shapeOf(node: ShapeNode, context: Context, isMerged = false): Fragment {
  const { fields, exact, others } = node
  // Unlike an assignment, this makes `__proto__` a key like any other.
  const properties = Object.fromEntries(fields.map((one) => [one.key, fieldOf(one, node, context)]))
  const required = fields
    .filter(
      ({ optional, defined, member }) => !optional && (defined || !mayBeUndefined(member, context)),
    )
    .map(({ key }) => key)
  const object: Fragment = { type: 'object', properties, ...(required.length > 0 && { required }) }
  const isClosed = exact || (context.io === 'output' && !isMerged)
  if (!others) return isClosed ? { ...object, additionalProperties: false } : object
  const additionalProperties = eachOf(others.member, context)
  return withKeys({ ...object, additionalProperties }, others.key, Object.keys(properties), context)
}
