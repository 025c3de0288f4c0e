import { misplaced, mistake, type ExpressionError } from '../../runtime/src/tooling.ts'
import type { Diagnostic } from './diagnostics.ts'
import { Scope } from './emit/scope.ts'
import { Call, type File } from './forms/call.ts'
import { readForm } from './forms/form.ts'
import { emitBodyCheck, emitDecorator, readParameters } from './forms/functions.ts'
import { effectsOf, idleDecorator, stripped, warning } from './forms/unchecked.ts'
import type { Emit } from './forms/values.ts'
import type { CallSite, DecoratorOutput, DecoratorSite, Host, Output } from './host.ts'
import type { Options } from './options.ts'
import { kept } from './output.ts'
import { readCallee, type Callee, type Style } from './read/callee.ts'
import { earlyNameIn } from './read/fold.ts'
import { diagnosticOf } from './read/mistakes.ts'

function misuseOf(
  form: 't' | 'params',
  isCalled: boolean,
  target: string,
): ExpressionError | undefined {
  const code = 'misplaced-decorator'
  if (form === 't') return mistake(code, ': import this "t" from "tersetype/decorator".')
  if (!isCalled) return mistake(code, ": call it with assertions, as in @t('s').")
  return /^(field|getter|parameter)$/.test(target) ? misplaced(target) : undefined
}

/** Compiles one file. It is shown each call and decorator before any is changed. */
export class Compiler<N> {
  /** How the file can load `tersetype/internal`. */
  style: Style = 'require'
  readonly #file: File<N>

  constructor(host: Host<N>, options: Options) {
    this.#file = { host, options, scope: new Scope(host), diagnostics: [] }
  }

  /** The statements to add at the top level, as JavaScript. */
  get declarations(): string[] {
    return this.#file.scope.declarations.map(({ text }) => text)
  }

  /** In the order of the file. A constant's mistake is told once, however often it is used. */
  get diagnostics(): Diagnostic[] {
    // The text that a message quotes differs with what the constant is a part of.
    const keyOf = ({ start, message }: Diagnostic): string =>
      `${start} ${message.split(' in "')[0]}`
    const unique = new Map(this.#file.diagnostics.map((one) => [keyOf(one), one]))
    return [...unique.values()].sort((a, b) => a.start - b.start)
  }

  /** What replaces a call, if anything does. */
  call({ node, assignedTo, isOperand }: CallSite<N>): Output<N> | undefined {
    const [callee, call] = this.#open(node) ?? []
    if (!callee || !call) return undefined
    return this.#finish(callee, call, readForm(callee.form, call, assignedTo), isOperand)
  }

  /** Reports the mistakes of a call that is part of another, and goes with it. */
  inspect(node: N): void {
    const [callee, call] = this.#open(node) ?? []
    if (callee && call) readForm(callee.form, call, undefined)
  }

  /** What replaces a decorator, if anything does. Its call must not be shown to `call`. */
  decorator(site: DecoratorSite<N>): DecoratorOutput<N> | undefined {
    const { host, options } = this.#file
    const [callee, call] = this.#open(site.node) ?? [readCallee(host, options, site.node)]
    if (callee?.form !== 'params' && callee?.form !== 't') return undefined
    const error = misuseOf(callee.form, !!call, site.target)
    if (error) this.#file.diagnostics.push(diagnosticOf(error, host.spanOf(site.node)))
    if (error || !call) return undefined

    const types = readParameters(call)
    const { parameters, bodyFor, mustStay } = site
    const rest = (): DecoratorOutput<N> => (mustStay ? { decorator: idleDecorator(call) } : {})
    if (options.checks === 'strip' && effectsOf(call).length === 0) {
      this.#note(callee)
      return rest()
    }
    const operands = options.checks === 'throw' && types && call.movableOperands()
    const into = operands && bodyFor(operands)
    if (types && into) {
      this.#note(callee)
      return {
        ...rest(),
        check: {
          call: emitBodyCheck(call, types, parameters, into),
          body: into.node,
          classId: into.id,
        },
      }
    }
    const emit = types && ((): Output<N> => emitDecorator(call, types, parameters))
    const decorator = this.#finish(callee, call, emit, false)
    return decorator && { decorator }
  }

  #open(node: N): [Callee, Call<N>] | undefined {
    const { host, options } = this.#file
    const syntax = host.syntaxOf(node)
    if (syntax.is !== 'call') return undefined
    const callee = readCallee(host, options, syntax.callee)
    return callee && [callee, new Call(this.#file, node, syntax.callee, syntax.args)]
  }

  #finish(callee: Callee, call: Call<N>, emit: Emit<N>, isOperand: boolean): Output<N> | undefined {
    const { form } = callee
    const { checks } = this.#file.options
    const isOptional = form === 't' || form === 'fnTyper' || form === 'params'
    this.#note(callee)
    if (isOptional && checks === 'strip') return stripped(call, form, isOperand)
    this.#reportDynamic(call)
    if (!isOptional || checks === 'throw') return emit?.()
    const args = call.args.map(kept)
    return warning(
      call,
      form,
      emit?.() ?? { is: 'call', callee: kept(call.callee), args, pure: false },
    )
  }

  #note({ style }: Callee): void {
    if (this.style !== 'import' && style !== 'require') this.style = style
  }

  #reportDynamic({ obstacle }: Call<N>): void {
    const { host, options, diagnostics } = this.#file
    if (!obstacle || options.dynamic === 'allow') return
    // Such a check is in doubt, not at fault, so it fails no build.
    const early = earlyNameIn(host, obstacle.node)
    const reason = early ? `it may run before "${early}" is declared` : obstacle.reason
    diagnostics.push({
      severity: options.dynamic === 'error' && !early ? 'error' : 'warning',
      code: 'dynamic-check',
      message: `The check is not compiled: ${reason}.`,
      ...host.spanOf(obstacle.node),
    })
  }
}
