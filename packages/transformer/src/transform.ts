import { dirname, resolve } from 'node:path'
import type * as ts from 'typescript'
import type { Diagnostic } from '../../compiler/src/diagnostics.ts'
import type { Options } from '../../compiler/src/options.ts'
import { compileFile, mayImportUs } from '../../compiler/src/source/compile-file.ts'
import { Source } from '../../compiler/src/source/source.ts'
import { loweringOf } from '../../compiler/src/source/lowering.ts'
import { isSelected } from '../../plugin/src/selection.ts'
import { declarationsFor } from './declarations.ts'
import { applyChanges } from './edits.ts'
import { grammarFor } from './grammar.ts'
import { importOfInternal } from './imports.ts'
import { layOut } from './layout.ts'
import type { TypeScript } from './typescript.ts'

export interface Transformed {
  file: ts.SourceFile
  diagnostics: Diagnostic[]
}

/** Compiles the checks in one file. */
export function transform(
  ts: TypeScript,
  file: ts.SourceFile,
  options: Options,
  context: ts.TransformationContext,
): Transformed {
  if (file.isDeclarationFile || !mayImportUs(file.text, options)) return { file, diagnostics: [] }
  const compilerOptions = context.getCompilerOptions()
  const { configFilePath } = compilerOptions
  const root = typeof configFilePath === 'string' ? dirname(configFilePath) : process.cwd()
  // Names are relative to the working folder, as is the tsconfig's own.
  if (!isSelected(options, resolve(file.fileName), root)) return { file, diagnostics: [] }
  const source = new Source<ts.Node>(grammarFor(ts, file), file, file.text, options)
  // One name for all of `tersetype/internal`. A named import would not do: in CommonJS output,
  // TypeScript rewrites only the references that were in the source.
  let namespace: string | undefined
  const { changes, declarations, style, diagnostics } = compileFile(source, {
    helper: (name) => `${(namespace ??= source.uniqueName('tersetype'))}.${name}`,
    lowering: () => loweringOf(compilerOptions),
  })
  if (changes.length === 0) return { file, diagnostics }

  const edited = applyChanges(ts, source.outline, changes, context)
  const guards = declarationsFor(ts, declarations, compilerOptions)
  const imports = namespace
    ? [importOfInternal(ts, file, namespace, source.internal, style, compilerOptions)]
    : []
  return { file: layOut(ts, file, edited, imports, guards), diagnostics }
}
