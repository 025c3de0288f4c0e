import { MAX_LENGTH, type Primitive } from '../../../runtime/src/tooling.ts'
import type { Reading } from '../host.ts'

/** A primitive that is known at build time, and the literals that it is made of. */
export interface Constant<N> {
  value: Primitive | null | undefined
  /** In a piece that `isRaw`, a backslash stands for itself. */
  pieces: { node: N; length: number; isRaw?: boolean }[]
}

/** Constants that name each other in a circle never get a value. */
const MAX_STEPS = 200
/** A generated file can chain more operators than the stack has room for. */
const MAX_DEPTH = 1000

/** The expression that a `const` or a member of an enum stands for; any other stands for itself. */
export function definitionOf<N>(host: Reading<N>, node: N): N {
  for (let step = 0; step < MAX_STEPS; step++) {
    const syntax = host.syntaxOf(node)
    let next: N | undefined
    if (syntax.is === 'identifier') {
      const binding = host.bindingOf(node)
      if (binding?.is === 'const' && binding.key === undefined) next = binding.value
    } else if (syntax.is === 'member' && host.syntaxOf(syntax.object).is === 'identifier') {
      const binding = host.bindingOf(syntax.object)
      if (binding?.is === 'enum') next = binding.members.get(String(syntax.key))
    }
    if (next === undefined) break
    node = next
  }
  return node
}

function isStringRaw<N>(host: Reading<N>, tag: N): boolean {
  const member = host.syntaxOf(tag)
  if (member.is !== 'member' || member.key !== 'raw') return false
  const object = host.syntaxOf(member.object)
  return object.is === 'identifier' && object.name === 'String' && !host.bindingOf(member.object)
}

export function fold<N>(host: Reading<N>, expression: N, open: N[] = []): Constant<N> | undefined {
  const node = definitionOf(host, expression)
  const syntax = host.syntaxOf(node)
  if (syntax.is === 'literal') {
    return { value: syntax.value, pieces: [{ node, length: String(syntax.value).length }] }
  }
  if (syntax.is === 'identifier' && syntax.name === 'undefined' && !host.bindingOf(node)) {
    return { value: undefined, pieces: [{ node, length: 'undefined'.length }] }
  }
  if (syntax.is === 'tagged' && isStringRaw(host, syntax.tag)) {
    const { template, raw } = syntax
    return { value: raw, pieces: [{ node: template, length: raw.length, isRaw: true }] }
  }
  if ((syntax.is !== 'sum' && syntax.is !== 'template') || open.includes(node)) return undefined
  if (open.length > MAX_DEPTH) return undefined

  const parts: Constant<N>[] = []
  for (const part of syntax.parts) {
    const constant = fold(host, part, [...open, node])
    // Constants can double a text again and again. One too long to be valid is left to the runtime.
    if (!constant || constant.pieces.length > MAX_LENGTH) return undefined
    if (String(constant.value).length > MAX_LENGTH) return undefined
    parts.push(constant)
  }
  if (!parts.some(({ value }) => typeof value === 'string')) return undefined
  return {
    value: parts.map(({ value }) => String(value)).join(''),
    pieces: parts.flatMap(({ pieces }) => pieces),
  }
}

/** A variable that keeps an expression from being folded, since it may not have its value yet. */
export function earlyNameIn<N>(host: Reading<N>, expression: N): string | undefined {
  const pending = new Set([definitionOf(host, expression)])
  for (const node of pending) {
    const syntax = host.syntaxOf(node)
    const parts = 'parts' in syntax ? syntax.parts : 'object' in syntax ? [syntax.object] : []
    for (const part of parts) pending.add(definitionOf(host, part))
    if (syntax.is !== 'identifier') continue
    const binding = host.bindingOf(node)
    if (binding?.is === 'other' && binding.isEarly === 'perhaps') return syntax.name
  }
  return undefined
}
