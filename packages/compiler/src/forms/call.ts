import { mistake, type ExpressionError, type Node } from '../../../runtime/src/tooling.ts'
import type { Code } from '../code.ts'
import type { Diagnostic } from '../diagnostics.ts'
import type { Scope } from '../emit/scope.ts'
import type { Host, Output } from '../host.ts'
import { markTitle, operand, operandOf, parameterOf, usesIn, type Operand } from '../operand.ts'
import type { Options } from '../options.ts'
import { call, kept } from '../output.ts'
import { isInert } from '../read/inert.ts'
import { diagnosticOf, parseArgument, type Parse } from '../read/mistakes.ts'
import { Reader, type Argument } from '../read/reader.ts'

export interface File<N> {
  host: Host<N>
  options: Options
  scope: Scope
  diagnostics: Diagnostic[]
}

/** What a guard takes besides the value, and what a site gives it. */
export interface Operands<N> {
  parameters: Code[]
  outputs: Output<N>[]
}

/** One call of one of our functions, while it is being read. */
export class Call<N> {
  readonly reader: Reader<N>
  /** Why the call has to be left to the runtime, if it has. */
  obstacle: { node: N; reason: string } | undefined
  #isBroken = false
  readonly #classes = new Set<Operand>()
  readonly #used = new Set<Operand>()

  constructor(
    readonly file: File<N>,
    readonly node: N,
    readonly callee: N,
    readonly args: N[],
  ) {
    this.reader = new Reader(file.host, file.options)
    const spread = args.find((argument) => this.reader.isSpread(argument))
    if (spread !== undefined) this.obstacle = { node: spread, reason: 'its arguments are spread' }
  }

  get isStatic(): boolean {
    return !this.obstacle && !this.#isBroken
  }

  report(error: ExpressionError, node: N): void {
    this.#isBroken = true
    this.file.diagnostics.push(diagnosticOf(error, this.file.host.spanOf(node)))
  }

  /** Whether a spread leaves it unknown which argument is at an index. */
  isHidden(index: number): boolean {
    return this.args.slice(0, index + 1).some((node) => this.reader.isSpread(node))
  }

  /** The argument at an index, unless a spread hides it or it is missing. */
  read(index: number, path?: Output<N>): Argument<N> | undefined {
    if (this.isHidden(index)) return undefined
    const node = this.args[index]
    if (node !== undefined) return this.reader.read(node, path)
    this.report(mistake('invalid-assertion', ': the call has none.'), this.node)
    return undefined
  }

  /** The placeholders from an index on. A spread may hold as many as any expression can take. */
  readFrom(index: number, pathOf?: (i: number) => Output<N>): Argument<N>[] {
    const placeholders: Argument<N>[] = []
    for (let i = 0; i < this.args.length; i++) {
      const node = this.args[i]!
      if (this.reader.isSpread(node)) {
        return placeholders.concat(Array(2 ** 15).fill({ node, value: operand(0, 'unknown') }))
      }
      if (i >= index) placeholders.push(this.reader.read(node, pathOf?.(i - index)))
    }
    return placeholders
  }

  /** Reports the mistakes in an argument, and notes the operands in its `trees`. */
  parse<T>(
    parse: Parse<T>,
    trees: (result: T) => Node[],
    argument: Argument<N> | undefined,
    placeholders?: Argument<N>[],
  ): T | undefined {
    if (!argument) return undefined
    const { result, diagnostics } = parseArgument(this.file.host, parse, argument, placeholders)
    this.file.diagnostics.push(...diagnostics)
    if (diagnostics.length > 0) this.#isBroken = true
    else if (result === undefined) this.#meetUnknown(argument.node)
    else for (const use of trees(result).flatMap(usesIn)) this.#use(use)
    return result
  }

  /** The operands in use, of those that were read from the `start`th up to the `end`th. */
  operands(start?: number, end?: number): Operands<N> {
    const { host, scope } = this.file
    const used = [...this.reader.operands].slice(start, end).filter(([one, { output }]) => {
      // One that no expression takes is still evaluated.
      return this.#used.has(one) || (output.is === 'kept' && !isInert(host, output.node))
    })
    return {
      parameters: used.map(([one]) => parameterOf(one)),
      outputs: used.map(([one, { output }]) =>
        this.#classes.has(one) ? call(scope.helper('classOf'), [output]) : output,
      ),
    }
  }

  /** The expressions that a check in a body would evaluate there. None if it cannot stand in one. */
  movableOperands(): N[] | undefined {
    const origins = [...this.reader.operands.values()]
    return origins.every(({ output }) => output.is === 'kept')
      ? origins.map(({ node }) => node)
      : undefined
  }

  keep(index: number): Output<N> {
    return kept(this.args[index]!)
  }

  #use(use: Node): void {
    const one = operandOf(use)!
    const origin = this.reader.operands.get(one)
    this.#used.add(one)
    markTitle(use)
    if (use.form === 'instance') this.#classes.add(one)
    else if (origin && one.role === 'unknown') this.#meetUnknown(origin.node)
  }

  #meetUnknown(node: N): void {
    this.obstacle ??= {
      node,
      reason: 'this is not a literal, a function or a constant of this file',
    }
  }
}
