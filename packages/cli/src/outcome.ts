// What the builds on both generations of TypeScript have in common.
import { messageOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'
import { DIAGNOSTIC_NUMBER } from '../../transformer/src/plugin-entry.ts'

export interface Result {
  errors: number
  /** Whether errors kept TypeScript from some of its output. */
  isSkipped: boolean
}

/** A build that has written nothing yet. */
export interface Outcome extends Result {
  /** Errors and warnings, as tsc prints them. */
  report: string
  /** The text of each output file, by its path. */
  files: Map<string, string>
  /** What lets the next build leave out the files that no change affects. */
  state?: string | undefined
}

/** TypeScript's number for a category. Only our own diagnostics are ever warnings. */
const CATEGORIES = { warning: 0, error: 1 }

export function headOf(one: Diagnostic): { category: number; code: number; text: string } {
  return { category: CATEGORIES[one.severity], code: DIAGNOSTIC_NUMBER, text: messageOf(one) }
}

export function countErrors(diagnostics: readonly { category: number }[]): number {
  return diagnostics.filter(({ category }) => category !== CATEGORIES.warning).length
}

/** tsc goes on to a stage only if those before it found nothing. */
export function firstFindings<D>(...stages: (() => readonly D[])[]): readonly D[] {
  for (const stage of stages) {
    const found = stage()
    if (found.length > 0) return found
  }
  return []
}

/** With no emit to find the errors in declarations, tsc asks for them. */
export function checksDeclarations(options: object): boolean {
  const { noEmit, declaration, composite } = options as Record<string, unknown>
  return !!noEmit && !!(declaration || composite)
}

/** Whether our errors stop the output, as `noEmitOnError` has TypeScript's own do. */
export function holdsBack(
  ours: readonly { category: number }[],
  options: { noEmit?: boolean; noEmitOnError?: boolean },
): boolean {
  return countErrors(ours) > 0 && !!options.noEmitOnError && !options.noEmit
}
