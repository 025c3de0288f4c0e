// The build on TypeScript 5.9 and 6, which run the transformer while they emit.
import type * as ts from 'typescript'
import { transform } from '../../transformer/src/transform.ts'
import type { TypeScript } from '../../transformer/src/typescript.ts'
import {
  checksDeclarations,
  countErrors,
  firstFindings,
  headOf,
  holdsBack,
  type Outcome,
} from './outcome.ts'
import { Refusal } from './refusal.ts'
import { readSettings } from './settings.ts'

function readConfig(ts: TypeScript, configFile: string): ts.ParsedCommandLine {
  return ts.getParsedCommandLineOfConfigFile(configFile, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Refusal(ts.flattenDiagnosticMessageText(messageText, ' '))
    },
  })!
}

function check(program: ts.Program): ts.Diagnostic[] {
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

export function buildClassic(ts: TypeScript, configFile: string): Outcome {
  const config = readConfig(ts, configFile)
  const { options, pretty } = readSettings(config.options)
  const host = ts.createCompilerHost(config.options)
  // As in tsc, which skips the comments that cannot cause an error.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  const program = ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    projectReferences: config.projectReferences ?? [],
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
    host,
  })
  const theirs = check(program)

  const ours: ts.Diagnostic[] = []
  const unseen = new Set(
    program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file)),
  )
  const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
    unseen.delete(file)
    const result = transform(ts, file, options, context)
    for (const one of result.diagnostics) {
      const { text, ...head } = headOf(one)
      ours.push({ ...head, messageText: text, file, start: one.start, length: one.end - one.start })
    }
    return result.file
  }
  const files = new Map<string, string>()
  const keep: ts.WriteFileCallback = (path, text, hasBom) => {
    files.set(path, hasBom ? `\ufeff${text}` : text)
  }
  const emit = program.emit(undefined, keep, undefined, false, { before: [transformer] })
  files.delete(ts.getTsBuildInfoEmitOutputFilePath(config.options) ?? '')
  // Mistakes are reported also where no JavaScript was emitted.
  ts.transform([...unseen], [transformer], config.options).dispose()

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
  }
}
