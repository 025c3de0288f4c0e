import type * as ts from 'typescript'
import { lineFor, messageOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'
import { readOptions, type Options } from '../../compiler/src/options.ts'
import { fingerprintOf } from '../../plugin/src/caches.ts'
import { findTypeScript } from './find-typescript.ts'
import { isBuilt, keepFresh, warnOfBlindHost } from './incremental.ts'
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

function asTheirs(ts: TypeScript, error: Diagnostic, file: ts.SourceFile): ts.Diagnostic {
  return {
    category: ts.DiagnosticCategory.Error,
    code: DIAGNOSTIC_NUMBER,
    messageText: messageOf(error),
    file,
    start: error.start,
    length: error.end - error.start,
  }
}

/**
 * Reports mistakes as errors of the program's emit. To throw would end a watcher, and leave a
 * build with half its files.
 */
function reportingTo(program: ts.Program, options: Options): Factory {
  const ts = findTypeScript()
  const found: ts.Diagnostic[] = []
  const { emit } = program
  program.emit = (...args): ts.EmitResult => {
    const result = emit(...args)
    return { ...result, diagnostics: [...result.diagnostics, ...found.splice(0)] }
  }
  keepFresh(ts, program)
  return transformer(findTypeScript, options, (errors, file) => {
    found.push(...errors.map((error) => asTheirs(ts, error, file)))
  })
}

/**
 * The transformer for ts-loader, ts-jest and `transpileModule`. It throws a file's mistakes, unless
 * it is given the program of a builder, as by the Nest CLI.
 */
export function before(options?: Partial<Options>, program?: ts.Program): Factory {
  const chosen = readOptions(options)
  if (isBuilt(program)) return reportingTo(program, chosen)
  findTypeScript()
  warnOfBlindHost(chosen)
  return transformer(findTypeScript, chosen, (errors, { fileName, text }) => {
    throw new SyntaxError(errors.map((error) => lineFor(error, fileName, text)).join('\n'))
  })
}

/** What ts-jest calls, given `astTransformers: { before: ['tersetype/transformer'] }`. */
export function factory(_compiler?: unknown, options?: Partial<Options>): Factory {
  return before(options)
}

/** For ts-jest's cache, which has the options in its key already. It wants a number. */
export const name = 'tersetype'
export const version: number = parseInt(fingerprintOf(readOptions()), 16)

/** The plugin for ts-patch: `{ "transform": "tersetype/transformer" }`. */
export default function tersetype(
  program?: ts.Program,
  entry: object = {},
  extras?: Extras,
): Factory {
  const options = optionsIn(entry)
  if (!extras) return before(options)
  const { ts, addDiagnostic, removeDiagnostic, diagnostics } = extras
  if (program) keepFresh(ts, program)
  warnOfBlindHost(options)
  // ts-patch repeats them in every later emit, and --watch would keep them for the wrong file.
  for (let i = diagnostics.length; i--;) {
    if (diagnostics[i]!.code === DIAGNOSTIC_NUMBER) removeDiagnostic(i)
  }
  return transformer(
    () => ts,
    options,
    (errors, file) => errors.forEach((error) => addDiagnostic(asTheirs(ts, error, file))),
  )
}
