import type { Source } from '../../../runtime/src/tooling.ts'
import type { Host, Output } from '../host.ts'
import { operand, type Operand } from '../operand.ts'
import type { Options } from '../options.ts'
import { kept, member } from '../output.ts'
import { readCallee } from './callee.ts'
import { definitionOf, fold, type Constant } from './fold.ts'

/** An argument, as the parser can take it. */
export interface Argument<N> {
  node: N
  /** Has an operand for each part that exists only at run time. */
  value: unknown
  /** Where it is a primitive. */
  constant?: Constant<N>
  /** Where it is an array. */
  items?: Argument<N>[]
}

/** Where an operand comes from. */
export interface Origin<N> {
  node: N
  /** What gives its value at run time. */
  output: Output<N>
}

/** Reads the arguments of one call. */
export class Reader<N> {
  /** In the order of the source. */
  readonly operands = new Map<Operand, Origin<N>>()
  readonly #host: Host<N>
  readonly #options: Options
  /** The schemas that are being read, since one may name itself. */
  readonly #open = new Set<N>()

  constructor(host: Host<N>, options: Options) {
    this.#host = host
    this.#options = options
  }

  /** With a `path`, operands are reached from there, and their expressions stay where they are. */
  read(node: N, path?: Output<N>): Argument<N> {
    const host = this.#host
    const written = host.syntaxOf(node)
    // Only a literal: an array that has a name can be changed.
    if (written.is === 'array' && written.items.every((item) => !this.isSpread(item))) {
      const items = written.items.map((item, i) => this.read(item, path && member(path, i)))
      return { node, value: items.map(({ value }) => value), items }
    }
    const constant = fold(host, node)
    if (constant && typeof constant.value !== 'boolean') {
      return { node, value: constant.value, constant }
    }
    const output = path ?? kept(node)
    const definition = definitionOf(host, node)
    const value = this.#pattern(definition) ?? this.#schema(definition, output, node, path)
    if (value) return { node, value }
    const standIn = operand(this.operands.size, constant ? 'verdict' : this.#roleOf(definition))
    this.operands.set(standIn, { node, output })
    return { node, value: standIn }
  }

  isSpread(node: N): boolean {
    return this.#host.syntaxOf(node).is === 'spread'
  }

  #roleOf(definition: N): Operand['role'] {
    const { is } = this.#host.syntaxOf(definition)
    if (is === 'boolean') return 'verdict'
    const isDeclared = is === 'identifier' && this.#host.bindingOf(definition)?.is === 'function'
    return is === 'function' || isDeclared ? 'predicate' : 'unknown'
  }

  #pattern(definition: N): RegExp | undefined {
    const syntax = this.#host.syntaxOf(definition)
    if (syntax.is !== 'regexp') return undefined
    try {
      return new RegExp(syntax.source, syntax.flags)
    } catch {
      // It may be written for a newer engine than the one that builds.
      return undefined
    }
  }

  /** A `type(...)` of this file is read where it is made, and its operands from its source. */
  #schema(definition: N, output: Output<N>, node: N, path: unknown): object | undefined {
    const call = this.#host.syntaxOf(definition)
    if (call.is !== 'call' || this.#open.has(definition) || call.args.length === 0) return undefined
    if (readCallee(this.#host, this.#options, call.callee)?.form !== 'type') return undefined
    if (call.args.some((argument) => this.isSpread(argument))) return undefined
    // A schema that is written in place is never made, so its operands are the call's own.
    const isInPlace = definition === node && !path
    const at = (...keys: number[]): Output<N> | undefined =>
      isInPlace ? undefined : member(output, '~tersetype', 'source', ...keys)

    this.#open.add(definition)
    const [assertion, ...placeholders] = call.args
    const source: Source = [
      this.read(assertion!, at(0)).value,
      placeholders.map((placeholder, i) => this.read(placeholder, at(1, i)).value),
    ]
    this.#open.delete(definition)
    return { '~tersetype': { source } }
  }
}
