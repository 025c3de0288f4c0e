// `Record<K, V>` and index signatures, whose meaning depends on what the key is.
import { branchesOf, kindNode, literalsOf, targetOf, unionOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'

/** The keys that a union of literals stands for. */
export function keysOf(node: Node): string[] | undefined {
  const keys = literalsOf(node)
  const areKeys = keys?.every((key) => typeof key === 'string' || typeof key === 'number')
  return areKeys ? [...new Set(keys!.map(String))] : undefined
}

/** The check of a key, unless every key passes it. */
export function unlessAnyKey(key: Node): Node | undefined {
  const isString = key.form === 'kind' && key.name === 'string' && !key.range && !key.format
  return isString ? undefined : key
}

/** What a key must pass. Keys are strings, also where TypeScript says `number`. */
export function keyOf(key: Node): Node {
  const branches = branchesOf(key).map((branch): Node => {
    const target = targetOf(branch)
    const isNumber = target.form === 'kind' && target.name === 'number' && !target.range
    if (isNumber) return { form: 'pattern', pattern: /^-?\d+(\.\d+)?$/ }
    return unlessAnyKey(target) ? branch : target
  })
  return unionOf(branches)
}

export function recordOf(key: Node, member: Node): Node {
  const keys = keysOf(key)
  if (keys) return { form: 'shape', fields: keys.map((one) => ({ key: one, member })) }
  return { ...kindNode('record'), key: unlessAnyKey(keyOf(key)), member }
}
