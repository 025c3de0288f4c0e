import type { Issue } from './issue.ts'
import type { Kind } from '../language/kinds.ts'
import type { MistakeCode } from '../language/mistakes.ts'

// The ESM and CommonJS builds each have their own classes, so `instanceof` goes by a brand. A
// user's subclass keeps the ordinary rule.
interface Branded {
  '~tersetype'?: unknown
}

/** A value failed a check. */
export class CheckError extends TypeError {
  override name = 'CheckError'
  /** The keys and indexes that lead from the checked value to the part that failed. */
  declare path: (string | number)[]
  /** What that part should have been, in words. */
  declare expected: string
  /** The kind that it has. */
  declare actual: Kind
  /** Only for a value that is nested too deeply to check. */
  declare code?: 'too-deep'
  /** From a parser, or a schema's `assert`: all that is wrong, of which the fields above tell the first. */
  declare issues?: Issue[]

  get '~tersetype'(): string {
    return 'CheckError'
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === CheckError
      ? (value as Branded | undefined)?.['~tersetype'] === 'CheckError'
      : super[Symbol.hasInstance](value)
  }
}

/** A check was written wrongly. */
export class ExpressionError extends SyntaxError {
  override name = 'ExpressionError'
  declare code: MistakeCode
  /** Where in the expression the mistake starts; 0 for a mistake outside any expression. */
  declare offset: number

  get '~tersetype'(): string {
    return 'ExpressionError'
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ExpressionError
      ? (value as Branded | undefined)?.['~tersetype'] === 'ExpressionError'
      : super[Symbol.hasInstance](value)
  }
}

/** Any function that is on the stack. */
export type Frame = (...args: never[]) => unknown

/** Throws with a stack that starts at the caller of `frame`, where the engine allows it. */
export function throwFrom(frame: Frame, error: Error): never {
  ;(Error as { captureStackTrace?(error: Error, frame: Frame): void }).captureStackTrace?.(
    error,
    frame,
  )
  throw error
}
