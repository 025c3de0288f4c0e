// The values after `=` and `catch`. No function of the user's is called to find them.
import type { Node } from '../language/tree.ts'
import { isPlainObject } from '../values/given.ts'
import { anyOf, constants } from './combine.ts'
import { unrepresentable, type Context } from './context.ts'
import { hasOnly, type Fragment } from './fragment.ts'
import { converts } from './sides.ts'

function isJson(value: unknown, above: unknown[] = []): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true
  if (!Array.isArray(value) && !isPlainObject(value)) return Number.isFinite(value)
  const parts = Array.isArray(value) ? [...value] : Object.values(value)
  return !above.includes(value) && parts.every((part) => isJson(part, [...above, value]))
}

/** What a node makes of a value that passes it, or undefined where that takes a parser to tell. */
function outputFor(node: Node, value: unknown): unknown {
  if (value === undefined || !converts(node)) return value
  if (node.form === 'reference') return outputFor(node.target(), value)
  if (node.form === 'message') return outputFor(node.member, value)
  if (node.form === 'kind' || node.form === 'shape' || node.form === 'tuple') {
    // A container is never the branch that takes a primitive.
    const isEmpty = (): boolean => node.form === 'kind' && Object.keys(value!).length === 0
    return Object(value) !== value || isEmpty() ? value : undefined
  }
  if (node.form === 'union') {
    return node.members.every((member) => outputFor(member, value) === value) ? value : undefined
  }
  if (node.form !== 'conversion') return undefined
  if (node.how === 'step') {
    return node.name && typeof value === 'string' && node.name !== 'json'
      ? node.run(value as never)
      : undefined
  }
  if (node.how === 'text') {
    const isText = typeof value === 'string' && (node.reads !== 'blank' || !value.trim())
    if (isText || (node.reads === 'list' && value !== null && !Array.isArray(value)))
      return undefined
  }
  return node.members.reduce((item, member) => outputFor(member, item), value as unknown)
}

/** A default is a note that changes no verdict, so one that JSON cannot hold is left out. */
export function withDefault(
  fragment: Fragment,
  member: Node,
  value: unknown,
  context: Context,
): Fragment {
  if (!isJson(value)) return fragment
  const shown = context.io === 'input' ? value : outputFor(member, value)
  return shown === undefined ? fragment : { ...fragment, default: shown }
}

/** Whether the fragment plainly takes the value, so that to list it too would be noise. */
function covers(fragment: Fragment, value: unknown): boolean {
  if (!hasOnly(fragment, 'type', 'minimum', 'maximum', 'items', 'default')) return false
  const { type, minimum = -Infinity, maximum = Infinity } = fragment
  if (Array.isArray(value)) return type === 'array' && value.length === 0
  if (typeof value !== 'number') return value !== null && type === typeof value
  const fits = type === 'number' || (type === 'integer' && Number.isInteger(value))
  return fits && value >= (minimum as number) && value <= (maximum as number)
}

/** The output of `X catch value`, from that of X. */
export function orCaught(fragment: Fragment, value: unknown, context: Context): Fragment {
  if (value === undefined) return fragment
  if (typeof value === 'function') return unrepresentable(context, 'the result of a function')
  if (!isJson(value)) return unrepresentable(context, 'a value after "catch" that is no JSON')
  if (covers(fragment, value)) return fragment
  const caught = Object(value) === value ? { enum: [value] } : constants([value], context)
  return anyOf([fragment, caught], context)
}
