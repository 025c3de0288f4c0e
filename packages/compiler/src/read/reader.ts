import { resolveAssertion, resolveGroup, type Node } from '../../../runtime/src/tooling.ts'
import type { Form } from '../entry-points.ts'
import type { Host, Output } from '../host.ts'
import { operand, type Operand } from '../operand.ts'
import type { Options } from '../options.ts'
import { kept, member } from '../output.ts'
import type { Argument } from './argument.ts'
import { readCallee } from './callee.ts'
import { listOf, patternOf, roleOf } from './constants.ts'
import { definitionOf, fold } from './fold.ts'
import { mayBeNames } from './names.ts'
import { resolveAhead } from './resolution.ts'

/** Where an operand comes from. */
export interface Origin<N> {
  node: N
  /** What gives its value at run time. */
  output: Output<N>
}

/** What reaches a part of an argument whose expression stays where it is. */
type Path<N> = Output<N> | undefined

/** Past this many schemas, each made of the next, one is taken as if it were imported. */
const MAX_CHAIN = 64

/** Reads the arguments of one call. */
export class Reader<N> {
  /** In the order of the source. */
  readonly operands = new Map<Operand, Origin<N>>()
  readonly #host: Host<N>
  readonly #options: Options
  /** The trees of each call that makes schemas or parsers and that has been met. None while it is being read. */
  readonly #made = new Map<N, Map<string, Node> | undefined>()
  #depth = 0

  constructor(host: Host<N>, options: Options) {
    this.#host = host
    this.#options = options
  }

  isSpread(node: N): boolean {
    return this.#host.syntaxOf(node).is === 'spread'
  }

  /** An assertion or a placeholder. With a `path`, operands are reached from there. */
  read(node: N, path?: Path<N>): Argument<N> {
    const written = this.#host.syntaxOf(node)
    // Only a literal: an array that has a name can be changed.
    if (written.is === 'array' && written.items.every((item) => !this.isSpread(item))) {
      const items = written.items.map((item, i) => this.read(item, path && member(path, i)))
      return { node, value: items.map(({ value }) => value), items }
    }
    const names = this.#object(node, path, (item, at) => this.#named(item, at))
    if (names) return names
    const constant = fold(this.#host, node)
    if (!constant) return this.#other(node, path)
    if (typeof constant.value !== 'boolean') return { node, value: constant.value, constant }
    return { node, value: this.#operand(node, path, 'verdict') }
  }

  /** The first argument of `types`. */
  readDefinitions(node: N, path: Path<N>): Argument<N> {
    const definition = definitionOf(this.#host, node)
    const syntax = this.#host.syntaxOf(definition)
    const source = syntax.is === 'object' && syntax.isConst ? definition : node
    return this.#object(source, path, (item, at) => this.read(item, at)) ?? this.read(node, path)
  }

  #object(
    node: N,
    path: Path<N>,
    read: (item: N, at: Path<N>) => Argument<N>,
  ): Argument<N> | undefined {
    const syntax = this.#host.syntaxOf(node)
    if (syntax.is !== 'object' || syntax.keys.includes('~standard')) return undefined
    const items = syntax.items.map((item, i) => read(item, path && member(path, syntax.keys[i]!)))
    const value = Object.fromEntries(syntax.keys.map((key, i) => [key, items[i]!.value]))
    return { node, value, items }
  }

  /** The value of a name. A string is no text here, so it is not told as a constant. */
  #named(node: N, path: Path<N>): Argument<N> {
    const known = fold(this.#host, node) ?? { value: listOf(this.#host, node) }
    return 'pieces' in known || known.value ? { node, value: known.value } : this.#other(node, path)
  }

  #other(node: N, path: Path<N>): Argument<N> {
    const definition = definitionOf(this.#host, node)
    const value = patternOf(this.#host, definition) ?? this.#schema(node, definition, path)
    if (value) return { node, value }
    const isRule = this.#argumentsOf(definition, 'rule') !== undefined
    return {
      node,
      value: this.#operand(node, path, isRule ? 'schema' : roleOf(this.#host, definition)),
    }
  }

  #operand(node: N, path: Path<N>, role: Operand['role']): Operand {
    const standIn = operand(this.operands.size, role)
    this.operands.set(standIn, { node, output: path ?? kept(node) })
    return standIn
  }

  #argumentsOf(node: N, form: Form): N[] | undefined {
    const call = this.#host.syntaxOf(node)
    if (call.is !== 'call' || call.args.length === 0) return undefined
    if (readCallee(this.#host, this.#options, call.callee)?.form !== form) return undefined
    return call.args.some((argument) => this.isSpread(argument)) ? undefined : call.args
  }

  /** The call and the key that give a schema of `types`: `S.Post`, or `const { Post } = S`. */
  #memberOf(definition: N): [call: N, key: string] | undefined {
    const host = this.#host
    const syntax = host.syntaxOf(definition)
    if (syntax.is === 'member') {
      const isNamed = host.syntaxOf(syntax.object).is === 'identifier'
      return isNamed ? [definitionOf(host, syntax.object), String(syntax.key)] : undefined
    }
    const binding = syntax.is === 'identifier' ? host.bindingOf(definition) : undefined
    if (binding?.is !== 'const' || binding.key === undefined) return undefined
    return [definitionOf(host, binding.value), binding.key]
  }

  /** A schema of this file is read where it is made, and its operands from its source. */
  #schema(node: N, definition: N, path: Path<N>): object | undefined {
    const ofGroup = this.#memberOf(definition)
    // A schema that is written in place is never made, so its operands are the call's own.
    const isInPlace = definition === node && !path && !ofGroup
    const source = isInPlace ? undefined : member(path ?? kept(node), '~tersetype', 'source')
    const [call, key] = ofGroup ?? [definition]
    const before = this.operands.size
    const forms: Form[] = key === undefined ? ['type', 'parser'] : ['types', 'parsers']
    const form = forms.find((one) => this.#argumentsOf(call, one))
    const tree = form && this.#treesOf(call, form, source)?.get(key ?? '')
    if (!tree) {
      if (isInPlace)
        for (const one of [...this.operands.keys()].slice(before)) this.operands.delete(one)
      return undefined
    }
    const origin = isInPlace ? undefined : this.#operand(node, path, 'schema')
    const unit = {
      form: 'reference',
      target: (): Node => tree,
      isSchema: true,
      parses: form === forms[1],
      isInPlace,
    }
    return { '~tersetype': { unit: origin ? { ...unit, origin } : unit } }
  }

  /** None if the call is no schema's, has a mistake or is not compiled. */
  #treesOf(call: N, form: Form, source: Path<N>): Map<string, Node> | undefined {
    const args = this.#argumentsOf(call, form)
    const isGroup = form === 'types' || form === 'parsers'
    if (!args || this.#made.has(call) || this.#depth >= MAX_CHAIN)
      return args && this.#made.get(call)
    this.#made.set(call, undefined)
    this.#depth++
    const [first, ...rest] = args as [N, ...N[]]
    const at = (...keys: number[]): Path<N> => source && member(source, ...keys)
    const assertion = isGroup ? this.#group(first, at(1, 0)!) : this.read(first, at(0))
    const given = rest.map((argument, i) => this.read(argument, at(1, i)).value)
    this.#depth--
    if (!assertion || mayBeNames(assertion.value, given)) return undefined
    const { result } = resolveAhead(
      (resolver) =>
        isGroup
          ? resolveGroup(assertion.value, given, resolver)
          : new Map([['', resolveAssertion(assertion.value, given, resolver)]]),
      (trees) => [...trees.values()],
      form === 'parser' || form === 'parsers',
    )
    this.#made.set(call, result)
    return result
  }

  /** The definitions of `types`, each reached through its own schema among the `names`. */
  #group(node: N, names: Output<N>): Argument<N> | undefined {
    const read = (item: N, at: Path<N>): Argument<N> =>
      this.read(item, member(at!, '~tersetype', 'source', 0))
    return this.#object(node, names, read)
  }
}
