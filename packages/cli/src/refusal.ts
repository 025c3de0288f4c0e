import { escape, ExpressionError } from '../../runtime/src/tooling.ts'

/** A reason not to go on that is the user's to mend, so it is printed with no stack. */
export class Refusal extends Error {}

/** The message of an error that is the user's to mend. Any other is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof Refusal || error instanceof ExpressionError) return error.message
  throw error
}

export function note(text: string): void {
  console.error(`tersetype: ${escape(text)}`)
}
