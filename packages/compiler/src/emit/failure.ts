// What a guard does with a fault. In every way, the words and the error are made
// outside the function that has to be fast.
import { describe } from '../../../runtime/src/describe.ts'
import { identifier, join, js, list, type Code } from '../code.ts'
import type { Locals } from '../lower/place.ts'
import type { Fault } from '../lower/steps.ts'
import { TITLE_MARK } from '../operand.ts'
import type { Scope } from './scope.ts'

export interface Failure {
  emit(fault: Fault): Code[]
  /** Whether the guard looks for more faults afterwards, and keeps them in `faults`. */
  goesOn: boolean
}

/** The words, with the name of each class left for run time. */
function expectedCode(scope: Scope, { expected }: Fault): Code {
  const words = typeof expected === 'string' ? expected : describe(expected)
  const parts = words.split(TITLE_MARK).flatMap((part, i) => {
    if (i % 2) return js`${scope.helper('nameOf')}(${identifier(part)})`
    return part ? js`${part}` : []
  })
  return join(parts, ' + ')
}

function faultCode(scope: Scope, fault: Fault): Code {
  return list([fault.value, expectedCode(scope, fault), ...fault.path])
}

export const RETURN_FALSE: Failure = { emit: () => [js`return false;`], goesOn: false }

/**
 * Calls a helper that throws, with the fault after the `leading` arguments. The keyword tells the
 * engine so: it would otherwise test again, after the call, all that it knew of the value.
 */
export function throwing(scope: Scope, helper: 'fail' | 'failCall', leading: Code[]): Failure {
  return {
    emit: (fault) => [
      js`throw ${scope.helper(helper)}(${list(leading)}, ${faultCode(scope, fault)});`,
    ],
    goesOn: false,
  }
}

/** The local that holds the bad value once a guard is `leaving`. */
export const FOUND = js`found`

/**
 * Notes the fault in locals and leaves the block `checks`, in a quarter of the bytecode of a call.
 * `parts` grows to as many locals as the longest fault needs.
 */
export function leaving(scope: Scope, locals: Locals): Failure & { parts: Code[] } {
  const parts = [FOUND, js`expected`]
  return {
    parts,
    emit(fault) {
      const notes = [fault.value, expectedCode(scope, fault), ...fault.path].flatMap((code, i) => {
        const part = (parts[i] ??= locals.name('step'))
        return code === part ? [] : js`${part} = ${code};`
      })
      return [...notes, js`break checks;`]
    },
    goesOn: false,
  }
}

export function collecting(scope: Scope): Failure {
  return {
    emit(fault) {
      const faults = js`${scope.helper('withFault')}(faults, ${faultCode(scope, fault)})`
      return [js`if ((faults = ${faults}).length >= room) return faults;`]
    },
    goesOn: true,
  }
}
