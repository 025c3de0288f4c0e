// Calls of aproba's `validate`. A guard only recognises arguments that pass. It leaves all others
// to the function that uncompiled calls run, so both modes fail alike.
import {
  APROBA_LABELS,
  escape,
  parseAprobaSignature,
  type AprobaForm,
  type AprobaLetter,
} from '../../../runtime/src/tooling.ts'
import { js, property, type Code } from '../code.ts'
import { every, same, some, truthy, type Condition } from '../emit/condition.ts'
import { emitKind } from '../emit/kind.ts'
import type { Scope } from '../emit/scope.ts'
import type { Host } from '../host.ts'
import { call as callOf } from '../output.ts'
import { fold } from '../read/fold.ts'
import { spanAt } from '../read/position.ts'
import type { Call } from './call.ts'
import type { Emit } from './values.ts'

function isError(scope: Scope, value: Code): Code {
  return js`${value} instanceof ${scope.global('Error')}`
}

/** The letter `O`. Only an iterable can be `arguments`, which spares most objects `kindOf`. */
function isObject(scope: Scope): Code {
  return scope.shared('isAprobaObject', null, () => {
    const value = js`value`
    const isIterable = js`${scope.global('Symbol')}.iterator in value`
    return {
      parameters: [value],
      body: [
        js`if (${emitKind(scope, value, 'record', false).code}) return false;`,
        js`if (${isError(scope, value)}) return false;`,
        js`return !(${isIterable}) || ${scope.helper('kindOf')}(value) !== "arguments";`,
      ],
    }
  })
}

/** The twin of `accepts` in the runtime's aproba/letters.ts. */
function emitLetter(scope: Scope, letter: AprobaLetter, value: Code): Condition[] {
  const either = (...kinds: ('array' | 'arguments' | 'null' | 'undefined')[]): Condition =>
    some(
      kinds.map((kind) => emitKind(scope, value, kind, true)),
      true,
    )
  switch (letter) {
    case '*':
      return []
    case 'A':
      return [either('array', 'arguments')]
    case 'Z':
      return [either('null', 'undefined')]
    case 'E':
      return [{ code: isError(scope, value) }]
    case 'O':
      return [truthy(js`${isObject(scope)}(${value})`, true)]
    default:
      return [emitKind(scope, value, APROBA_LABELS[letter], true)]
  }
}

function guardFor(scope: Scope, signature: string, forms: AprobaForm[], isList: boolean): Code {
  return scope.shared('validate', ['aproba', signature, isList], (name) => {
    const args = js`args`
    const check = js`${scope.helper('checkAproba')}(${name}, ${signature}, args)`
    const notArray = (): Code => emitKind(scope, args, 'array', false).code
    const passes = forms.map((form) => {
      const letters = form.flatMap((letter, i) => emitLetter(scope, letter, property(args, i)))
      const fits = every([same(js`args.length`, js`${form.length}`, true), ...letters], true)
      return js`if (${fits.code}) return;`
    })
    return {
      parameters: [args],
      body: [
        ...(isList ? [] : [js`if (${notArray()}) return ${check};`]),
        ...passes,
        js`${check};`,
      ],
    }
  })
}

/** Asking at run time whether `arguments` is a list would make the engine create that object. */
function isKnownList<N>(host: Host<N>, node: N): boolean {
  const syntax = host.syntaxOf(node)
  if (syntax.is !== 'identifier') return syntax.is === 'array'
  return syntax.name === 'arguments' && !host.bindingOf(node)
}

export function readAproba<N>(call: Call<N>): Emit<N> {
  const { host, scope, diagnostics } = call.file
  const [first, args] = call.args
  if (first === undefined || args === undefined || call.args.length > 2) {
    call.obstacle ??= { node: call.node, reason: 'it does not have two arguments' }
    return undefined
  }
  const constant = fold(host, first)
  const signature = constant?.value
  if (!constant || !signature || typeof signature !== 'string') {
    call.obstacle ??= {
      node: first,
      reason: 'this is not a literal signature or a constant of this file',
    }
    return undefined
  }
  const parsed = parseAprobaSignature(signature)
  if (!parsed.ok) {
    const { message, offset } = parsed.mistake
    const span = spanAt(host, constant, offset)
    diagnostics.push({
      severity: 'error',
      code: 'invalid-signature',
      message: escape(message),
      ...span,
    })
  }
  if (!parsed.ok || !call.isStatic) return undefined
  const forms = [...parsed.formsByCount.values()].flat()
  return () => callOf(guardFor(scope, signature, forms, isKnownList(host, args)), [call.keep(1)])
}
