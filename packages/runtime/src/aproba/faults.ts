import { APROBA_LABELS, type AprobaForm, type AprobaMistake } from './signature.ts'
import { accepts, labelOf } from './letters.ts'

export interface AprobaFault {
  code: 'EMISSINGARG' | 'EINVALIDTYPE' | 'EWRONGARGCOUNT' | AprobaMistake['code']
  message: string
}

function oneOf(choices: readonly (string | number)[]): string {
  const last = String(choices.at(-1))
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${last}` : last
}

export function missingArgument(index: number): AprobaFault {
  return { code: 'EMISSINGARG', message: `Missing required argument #${index + 1}` }
}

export function invalidType(
  index: number,
  expected: readonly string[],
  value: unknown,
): AprobaFault {
  const message = `Argument #${index + 1}: Expected ${oneOf(expected)} but got ${labelOf(value)}`
  return { code: 'EINVALIDTYPE', message }
}

export function wrongCount(expected: readonly (string | number)[], count: number): AprobaFault {
  const noun = expected.at(-1) === 1 ? 'argument' : 'arguments'
  return { code: 'EWRONGARGCOUNT', message: `Expected ${oneOf(expected)} ${noun} but got ${count}` }
}

/** Blames the first argument that fits none of the forms which the earlier arguments left open. */
export function mismatch(
  forms: readonly AprobaForm[],
  args: ArrayLike<unknown>,
): AprobaFault | undefined {
  let open = forms
  for (let index = 0; index < forms[0]!.length; index++) {
    const value = args[index]
    const fitting = open.filter((form) => accepts(form[index]!, value))
    if (fitting.length === 0) {
      const expected = open.map((form) => APROBA_LABELS[form[index]!])
      return invalidType(index, expected, value)
    }
    open = fitting
  }
  return undefined
}
