import { mistake, parseExpression } from '../../../runtime/src/tooling.ts'
import type { ExpressionError, Node, Parsed, Resolver } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import type { Diagnostic } from '../diagnostics.ts'
import { dataCode, linkCode } from '../emit/data.ts'
import type { Scope } from '../emit/scope.ts'
import type { Host, Output } from '../host.ts'
import { operandsFor, operandsIn } from '../link/calls.ts'
import type { Link } from '../link/link.ts'
import { needsFrame } from '../link/open.ts'
import { operand, parameterOf, type Operand } from '../operand.ts'
import type { Options } from '../options.ts'
import { call, kept } from '../output.ts'
import type { Argument } from '../read/argument.ts'
import { isInert } from '../read/inert.ts'
import { diagnosticOf, diagnosticsFor } from '../read/mistakes.ts'
import { mayBeNames, textsOf } from '../read/names.ts'
import { Reader } from '../read/reader.ts'
import { resolveAhead, type Resolution } from '../read/resolution.ts'
import { lostBackslashes, lostComments, suspectPredicate } from '../read/warnings.ts'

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

/** How one of our functions reads its assertion. */
export interface Reading<T> {
  resolve(assertion: unknown, given: unknown[], resolver: Resolver): T
  treesOf(result: T): Node[]
  isParser?: boolean
  /** Where its text is no plain expression. */
  parse?(text: string): Parsed<unknown>
}

/** One call of one of our functions, while it is being read. */
export class Call<N> {
  readonly reader: Reader<N>
  /** Why the call has to be left to the runtime, if it has. */
  obstacle: { node: N; reason: string } | undefined
  #isBroken = false
  readonly #trees: Node[] = []
  readonly #links: Link[] = []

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

  /** Whether its guards have to stand in a function that has the operands. */
  get needsFrame(): boolean {
    return this.#links.length > 0 || this.#trees.some(needsFrame)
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
  read(
    index: number,
    read = (node: N): Argument<N> => this.reader.read(node),
  ): Argument<N> | undefined {
    if (this.isHidden(index)) return undefined
    const node = this.args[index]
    if (node !== undefined) return read(node)
    this.report(mistake('invalid-assertion', ': the call has none.'), this.node)
    return undefined
  }

  /** The names and placeholders from an index on. A spread may hold as many as any text can take. */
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

  /** Reports the mistakes in an argument, and notes what its trees need. */
  resolve<T>(
    reading: Reading<T>,
    argument: Argument<N> | undefined,
    given: Argument<N>[] = [],
  ): T | undefined {
    if (!argument) return undefined
    const { host, diagnostics } = this.file
    const { parse = parseExpression } = reading
    const args = [argument, ...new Set(given)]
    const values = given.map(({ value }) => value)
    diagnostics.push(
      ...lostBackslashes(host, [argument], parse),
      ...lostComments(host, argument, parse),
    )
    diagnostics.push(...lostBackslashes(host, args.slice(1), parseExpression))

    const { result, findings, obstacle, links, suspects } = mayBeNames(
      argument.value,
      values,
      parse,
    )
      ? this.#withUnknownNames(argument, values[0] as Operand, parse)
      : resolveAhead(
          (resolver) => reading.resolve(argument.value, values, resolver),
          reading.treesOf,
          reading.isParser,
        )
    diagnostics.push(...diagnosticsFor(host, findings, args))
    diagnostics.push(...suspects.flatMap((one) => suspectPredicate(host, this.#nodeOf(one))))
    if (findings.length > 0) this.#isBroken = true
    else if (obstacle)
      this.obstacle ??= { node: this.#nodeOf(obstacle.operand), reason: obstacle.reason }
    if (result !== undefined) this.#trees.push(...reading.treesOf(result))
    this.#links.push(...links)
    return result
  }

  /** Where its guards go. A frame starts by linking what the call was given, in the text's order. */
  scope(isFrame = this.needsFrame): Scope {
    if (!isFrame) return this.file.scope
    const frame = this.file.scope.frame()
    for (const link of this.#links) linkCode(frame, link)
    return frame
  }

  /** The operands in use, of those that were read from the `start`th up to the `end`th. */
  operands(start?: number, end?: number): Operands<N> {
    const needed = new Set([
      ...this.#trees.flatMap(operandsIn),
      ...this.#links.flatMap(operandsFor),
    ])
    const used = [...this.reader.operands].slice(start, end).filter(([one, { output }]) => {
      // One that no expression takes is still evaluated.
      return needed.has(one) || (output.is === 'kept' && !isInert(this.file.host, output.node))
    })
    return {
      parameters: used.map(([one]) => parameterOf(one)),
      outputs: used.map(([one, { output }]) =>
        one.asClass ? call(this.#classOf(one), [output]) : output,
      ),
    }
  }

  /** The expressions that a check in a body would evaluate there. None if it cannot stand in one. */
  movableOperands(): N[] | undefined {
    const needed = new Set(this.#trees.flatMap(operandsIn))
    const origins = [...this.reader.operands].flatMap(([one, origin]) =>
      needed.has(one) || one.role !== 'schema' ? origin : [],
    )
    const isMovable = !this.needsFrame && origins.every(({ output }) => output.is === 'kept')
    return isMovable ? origins.map(({ node }) => node) : undefined
  }

  keep(index: number): Output<N> {
    return kept(this.args[index]!)
  }

  /** With names that the call does not show, only the text itself can be wrong. */
  #withUnknownNames(
    { value }: Argument<N>,
    names: Operand,
    parse: (text: string) => Parsed<unknown>,
  ): Resolution<never> {
    const reason = 'this could hold names. Write them out in the call, as in { User }'
    const findings = textsOf(value).flatMap((text) => parse(text).findings)
    return { findings, obstacle: { operand: names, reason }, links: [], suspects: [] }
  }

  #nodeOf(one: Operand): N {
    return this.reader.operands.get(one)?.node ?? this.node
  }

  /** The function that lets only a class through. */
  #classOf({ asClass }: Operand): Code {
    const { scope } = this.file
    if (!asClass?.length) return scope.helper('classOf')
    return scope.shared('classOf', asClass, () => {
      const args = list([js`value`, ...asClass.map((part) => dataCode(scope, part))])
      return { parameters: [js`value`], body: [js`return ${scope.helper('classOf')}(${args});`] }
    })
  }
}
