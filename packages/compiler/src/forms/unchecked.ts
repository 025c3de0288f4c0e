// The option `checks`, where it is not `throw`.
import { js, type Code } from '../code.ts'
import type { Output } from '../host.ts'
import { call as callOf, kept, named } from '../output.ts'
import { isInert } from '../read/inert.ts'
import type { Call } from './call.ts'

/** The forms that the option is for. */
export type Optional = 't' | 'fnTyper' | 'params'

const WARNERS = { t: 'warnT', fnTyper: 'warnFnTyper', params: 'warnParams' } as const

/** Makes a strict call, compiled or as written, log once instead of throwing. */
export function warning<N>(call: Call<N>, form: Optional, strict: Output<N>): Output<N> {
  if (strict.is !== 'call') throw new Error('Only a call can be made to warn')
  const { scope } = call.file
  const site = scope.function('site', () => ({ parameters: [], body: [] }))
  return callOf(scope.helper(WARNERS[form]), [named(site), strict.callee, ...strict.args])
}

/** The arguments that have to be evaluated even if nothing is checked. */
export function effectsOf<N>({ args, file }: Call<N>): N[] {
  return args.filter((argument) => !isInert(file.host, argument))
}

function standIn<N>({ file }: Call<N>, parameters: Code[], result: Code, args: N[]): Output<N> {
  const body = [js`return ${result};`]
  const name = file.scope.shared('unchecked', [parameters, body], () => ({ parameters, body }))
  return callOf(name, args.map(kept))
}

/** A decorator that does nothing, once its `effects` have been evaluated. */
export function idleDecorator<N>(call: Call<N>, effects: N[] = []): Output<N> {
  return standIn(call, [], js`function () {}`, effects)
}

/** What is left of a call without its checks. It is `isOperand` as in `CallSite`. */
export function stripped<N>(call: Call<N>, form: Optional, isOperand = false): Output<N> {
  const { host } = call.file
  const effects = effectsOf(call)
  if (form === 'params') return idleDecorator(call, effects)

  const index = form === 't' ? 0 : 1
  const result = call.args[index]
  if (
    result === undefined ||
    call.isHidden(index) ||
    call.args.indexOf(effects[0] ?? result) < index
  ) {
    return standIn(call, [js`signature`, js`value`].slice(1 - index), js`value`, call.args)
  }
  const others = effects.filter((node) => node !== result)
  // Put in the call's place, a function with no name would get one, and a string be a directive.
  const { is } = host.syntaxOf(result)
  const canStandAlone = !isOperand && (form !== 't' || !/^(function|class|literal)$/.test(is))
  if (canStandAlone && others.length === 0) return kept(result)
  return standIn(call, [js`value`], js`value`, [result, ...others])
}
