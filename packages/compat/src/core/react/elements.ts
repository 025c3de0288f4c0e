import type { Holder, Test } from '../check.ts'

// React brands its values with registered symbols, so they can be recognised without React.
// The lists cover React 16 to 19.
const ELEMENTS = ['react.element', 'react.transitional.element']
const BUILT_IN_TYPES = [
  'react.fragment',
  'react.strict_mode',
  'react.profiler',
  'react.suspense',
  'react.suspense_list',
  'react.concurrent_mode',
  'react.activity',
  'react.view_transition',
]
const WRAPPER_TYPES = [
  'react.memo',
  'react.lazy',
  'react.forward_ref',
  'react.context',
  'react.provider',
  'react.consumer',
  'react.client.reference',
  'react.fundamental',
  'react.responder',
  'react.scope',
  'react.block',
]

function brands(names: string[]): unknown[] {
  return names.map((name) => Symbol.for(name))
}

const elements = /* @__PURE__ */ brands(ELEMENTS)
const builtInTypes = /* @__PURE__ */ brands(BUILT_IN_TYPES)
const wrapperTypes = /* @__PURE__ */ brands(WRAPPER_TYPES)

function isBranded(value: unknown, accepted: unknown[]): boolean {
  if (typeof value !== 'object' || value === null) return false
  return accepted.includes((value as { $$typeof?: unknown }).$$typeof)
}

export function isElement(value: unknown): boolean {
  return isBranded(value, elements)
}

export function isElementType(value: unknown): boolean {
  if (typeof value === 'string' || typeof value === 'function') return true
  return builtInTypes.includes(value) || isBranded(value, wrapperTypes)
}

/** What can be rendered, where `isValidElement` tells an element. */
export function nodeTest(isValidElement: Test): Test {
  return function isNode(value): boolean {
    if (typeof value === 'string' || typeof value === 'number') return true
    if (value === undefined || value === null || value === false) return true
    if (typeof value !== 'object') return false
    if (Array.isArray(value)) return value.every(isNode)
    return isValidElement(value) || yieldsNodes(value as Holder, isNode)
  }
}

function yieldsNodes(collection: Holder, isNode: Test): boolean {
  const iterate = collection[Symbol.iterator] || collection['@@iterator']
  if (typeof iterate !== 'function') return false
  // A Map yields [key, value], and only the value is rendered.
  const keyed = iterate === collection.entries
  const iterator = iterate.call(collection) as Iterator<unknown>
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (!isNode(keyed ? (step.value as unknown[] | undefined)?.[1] : step.value)) return false
  }
  return true
}
