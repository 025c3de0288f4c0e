import type * as ts from 'typescript'
import { lineFor, messageOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'
import { readOptions, type Options } from '../../compiler/src/options.ts'
import { findTypeScript } from './find-typescript.ts'
import { DIAGNOSTIC_NUMBER, optionsIn } from './plugin-entry.ts'
import { transform } from './transform.ts'
import type { TypeScript } from './typescript.ts'

export type { Options }

/** What ts-patch lends a plugin. */
interface Extras {
  ts: TypeScript
  addDiagnostic(diagnostic: ts.Diagnostic): unknown
  removeDiagnostic(index: number): void
  diagnostics: readonly ts.Diagnostic[]
}

type Factory = ts.TransformerFactory<ts.SourceFile>

function transformer(
  typescript: (context: ts.TransformationContext) => TypeScript,
  options: Options,
  fail: (errors: Diagnostic[], file: ts.SourceFile) => void,
): Factory {
  return (context) => {
    const ts = typescript(context)
    return (source) => {
      const { file, diagnostics } = transform(ts, source, options, context)
      // Any diagnostic of its own makes `tsc` fail, whatever its category.
      for (const one of diagnostics.filter(({ severity }) => severity === 'warning')) {
        console.warn(lineFor(one, source.fileName, source.text))
      }
      const errors = diagnostics.filter(({ severity }) => severity === 'error')
      if (errors.length > 0) fail(errors, ts.getOriginalNode(source) as ts.SourceFile)
      return file
    }
  }
}

/** The transformer for ts-loader, ts-jest and `transpileModule`. It throws a file's mistakes. */
export function before(options?: Partial<Options>): Factory {
  const chosen = readOptions(options)
  findTypeScript()
  return transformer(findTypeScript, chosen, (errors, { fileName, text }) => {
    throw new SyntaxError(errors.map((error) => lineFor(error, fileName, text)).join('\n'))
  })
}

/** What ts-jest calls, given `astTransformers: { before: ['tersetype/transformer'] }`. */
export function factory(_compiler?: unknown, options?: Partial<Options>): Factory {
  return before(options)
}

/** For ts-jest's cache. What an older release compiled keeps working, so neither has to change. */
export const name = 'tersetype'
export const version = 1

/** The plugin for ts-patch: `{ "transform": "tersetype/transformer" }`. */
export default function tersetype(
  _program?: ts.Program,
  entry: object = {},
  extras?: Extras,
): Factory {
  const options = optionsIn(entry)
  if (!extras) return before(options)
  const { ts, addDiagnostic, removeDiagnostic, diagnostics } = extras
  // ts-patch repeats them in every later emit, and --watch would keep them for the wrong file.
  for (let i = diagnostics.length; i--;) {
    if (diagnostics[i]!.code === DIAGNOSTIC_NUMBER) removeDiagnostic(i)
  }
  return transformer(
    () => ts,
    options,
    (errors, file) => {
      for (const error of errors) {
        addDiagnostic({
          category: ts.DiagnosticCategory.Error,
          code: DIAGNOSTIC_NUMBER,
          messageText: messageOf(error),
          file,
          start: error.start,
          length: error.end - error.start,
        })
      }
    },
  )
}
