import type { SourceFile } from 'typescript-7/ast'
import type { Diagnostic as Theirs, Program } from 'typescript-7/sync'
import type { Diagnostic } from '../../../compiler/src/diagnostics.ts'
import { Lines } from '../../../compiler/src/lines.ts'
import { checksDeclarations, firstFindings, headOf } from '../outcome.ts'

/** What tsc reports before it emits. */
export function check(program: Program): Theirs[] {
  return [
    ...program.getConfigFileParsingDiagnostics(),
    ...firstFindings<Theirs>(
      () => program.getSyntacticDiagnostics(),
      () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
      // Checking a file can find that a global type is missing.
      () => [...program.getSemanticDiagnostics(), ...program.getGlobalDiagnostics()],
      () =>
        checksDeclarations(program.getCompilerOptions()) ? program.getDeclarationDiagnostics() : [],
    ),
  ]
}

/** Our diagnostics for a file, in the form that TypeScript prints. */
export function asTheirs(ours: Diagnostic[], { fileName, text }: SourceFile): Theirs[] {
  const lines = new Lines(text)
  return ours.map((one) => {
    const [startPosition, endPosition] = [lines.positionAt(one.start), lines.positionAt(one.end)]
    const sourceLines = [...new Set([startPosition.line, endPosition.line])].map((line) => ({
      line,
      text: lines.textOf(line),
    }))
    const place = { fileName, pos: one.start, end: one.end, startPosition, endPosition }
    return { ...headOf(one), ...place, sourceLines }
  })
}
