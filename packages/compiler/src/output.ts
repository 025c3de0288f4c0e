import { identifier, js, list, property, type Code } from './code.ts'
import type { Output } from './host.ts'

export function kept<N>(node: N): Output<N> {
  return { is: 'kept', node }
}

export function named<N>({ text }: Code): Output<N> {
  return { is: 'name', name: text }
}

export function string<N>(value: string): Output<N> {
  return { is: 'string', value }
}

export function member<N>(object: Output<N>, ...keys: (string | number)[]): Output<N> {
  return keys.reduce<Output<N>>((object, key) => ({ is: 'member', object, key }), object)
}

/** A bundler may drop a `pure` call whose result is not used. */
export function call<N>(callee: Code, args: Output<N>[], pure = false): Output<N> {
  return { is: 'call', callee: named(callee), args, pure }
}

/** An output that is made of names, their members, arrays and calls, as code. */
export function codeOf<N>(output: Output<N>): Code {
  if (output.is === 'name') return identifier(output.name)
  if (output.is === 'member') return property(codeOf(output.object), output.key)
  if (output.is === 'array') return js`[${list(output.items.map(codeOf))}]`
  if (output.is === 'call') return js`${codeOf(output.callee)}(${list(output.args.map(codeOf))})`
  throw new Error(`Cannot write an output of the kind "${output.is}" as code`)
}
