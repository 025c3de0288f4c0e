// The build on TypeScript 5.9 and 6, which run the transformer while they emit.
import type * as ts from 'typescript'
import { transform } from '../../../transformer/src/transform.ts'
import type { TypeScript } from '../../../transformer/src/typescript.ts'
import {
  checksDeclarations,
  countErrors,
  firstFindings,
  headOf,
  holdsBack,
  type Outcome,
} from '../outcome.ts'
import { readSettings } from '../settings.ts'
import type { Earlier } from '../toolchain.ts'
import { programFor, stateOf } from './program.ts'

/** Our diagnostics for a tree, which a watch keeps while the file and its options stay the same. */
const findings = new WeakMap<ts.SourceFile, ts.Diagnostic[]>()

function check(program: ts.Program | ts.BuilderProgram): ts.Diagnostic[] {
  return [
    ...program.getConfigFileParsingDiagnostics(),
    ...firstFindings<ts.Diagnostic>(
      () => program.getSyntacticDiagnostics(),
      () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
      () => program.getSemanticDiagnostics(),
      () =>
        checksDeclarations(program.getCompilerOptions()) ? program.getDeclarationDiagnostics() : [],
    ),
  ]
}

export function buildClassic(
  ts: TypeScript,
  config: ts.ParsedCommandLine,
  host: ts.CompilerHost,
  earlier: Earlier | undefined,
): Outcome {
  const { options, pretty } = readSettings(config.options)
  const program = programFor(ts, config, options, host, earlier)
  const theirs = check(program)

  const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
    const result = transform(ts, file, options, context)
    const found = result.diagnostics.map((one) => {
      const { text, ...head } = headOf(one)
      return { ...head, messageText: text, file, start: one.start, length: one.end - one.start }
    })
    findings.set(file, found)
    return result.file
  }
  const files = new Map<string, string>()
  const buildInfoFile = ts.getTsBuildInfoEmitOutputFilePath(config.options)
  // TypeScript makes no new text where nothing has changed.
  let state = buildInfoFile && earlier?.state
  const keep: ts.WriteFileCallback = (path, text, hasBom) => {
    if (path === buildInfoFile) state = stateOf(options, text)
    else files.set(path, hasBom ? `\ufeff${text}` : text)
  }
  const emit = program.emit(undefined, keep, undefined, false, { before: [transformer] })

  // Mistakes are reported also where no JavaScript was emitted.
  const whole = 'getProgram' in program ? program.getProgram() : program
  const sources = whole
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !whole.isSourceFileFromExternalLibrary(file))
  const unseen = sources.filter((file) => !findings.has(file))
  ts.transform(unseen, [transformer], config.options).dispose()
  const ours = sources.flatMap((file) => findings.get(file) ?? [])

  const diagnostics = ts.sortAndDeduplicateDiagnostics([...theirs, ...emit.diagnostics, ...ours])
  const format = pretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics
  const terminal = { ...host, getNewLine: (): string => ts.sys.newLine }
  const isHeldBack = holdsBack(ours, config.options)
  if (isHeldBack) files.clear()
  return {
    report: diagnostics.map((one) => format([one], terminal)).join(pretty ? '\n' : ''),
    errors: countErrors(diagnostics),
    files,
    isSkipped: emit.emitSkipped || isHeldBack,
    // The new state would say that the files were written.
    state: isHeldBack ? earlier?.state : state,
  }
}
