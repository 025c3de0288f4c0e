// What a guard does with a fault. Every way is one call, so the words and the error are made
// outside the function that has to be fast.
import { describe } from '../../../runtime/src/describe.ts'
import { identifier, join, js, list, type Code } from '../code.ts'
import type { Fault } from '../lower/steps.ts'
import { TITLE_MARK } from '../operand.ts'
import type { Scope } from './scope.ts'

export interface Failure {
  /** One statement. */
  emit(fault: Fault): Code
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

export const RETURN_FALSE: Failure = { emit: () => js`return false;`, goesOn: false }

/** Calls a helper that throws, with the fault after the `leading` arguments. */
export function throwing(scope: Scope, helper: 'fail' | 'failCall', leading: Code[]): Failure {
  return {
    emit: (fault) => js`${scope.helper(helper)}(${list(leading)}, ${faultCode(scope, fault)});`,
    goesOn: false,
  }
}

export function collecting(scope: Scope): Failure {
  return {
    emit(fault) {
      const faults = js`${scope.helper('withFault')}(faults, ${faultCode(scope, fault)})`
      return js`if ((faults = ${faults}).length >= room) return faults;`
    },
    goesOn: true,
  }
}
