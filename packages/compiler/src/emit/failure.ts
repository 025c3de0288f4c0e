// What a guard does with a fault. In every way, the words and the error are made
// outside the function that has to be fast.
import { describe } from '../../../runtime/src/tooling.ts'
import { identifier, join, js, list, type Code } from '../code.ts'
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

/** The members of the runtime's `Fault`. */
export function faultParts(scope: Scope, fault: Fault): Code[] {
  return [fault.value, expectedCode(scope, fault), ...fault.path]
}

export const RETURN_FALSE: Failure = { emit: () => [js`return false;`], goesOn: false }

export function collecting(scope: Scope): Failure {
  const emit = (fault: Fault): Code[] => {
    const faults = js`${scope.helper('withFault')}(faults, ${list(faultParts(scope, fault))})`
    return [js`if ((faults = ${faults}).length >= room) return faults;`]
  }
  return { emit, goesOn: true }
}
