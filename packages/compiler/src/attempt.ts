import { ExpressionError, type Report } from '../../runtime/src/tooling.ts'

export interface Attempt<T> {
  /** None if there was any mistake. */
  result?: T
  mistakes: ExpressionError[]
  /** How far the parser came. */
  reach: number
}

/** Runs a parser, and collects both the mistakes that it reports and the one that stops it. */
export function attempt<T>(parse: (report: Report) => T): Attempt<T> {
  const mistakes: ExpressionError[] = []
  try {
    const result = parse((error) => mistakes.push(error))
    return { result: mistakes.length > 0 ? undefined : result, mistakes, reach: Infinity }
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error
    return { mistakes: [...mistakes, error], reach: error.offset }
  }
}
