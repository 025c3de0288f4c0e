// The build on TypeScript 7. Errors, declarations and the list of outputs come from the user's
// own source; only the JavaScript of files with checks comes from a rewritten text.
import { dirname } from 'node:path'
import type * as ts from 'typescript'
import type { Node, SourceFile } from 'typescript-7/ast'
import type { API, Diagnostic, Program, Project } from 'typescript-7/sync'
import type { Options } from '../../../compiler/src/options.ts'
import { mayImportUs } from '../../../compiler/src/source/compile-file.ts'
import { loweringOf } from '../../../compiler/src/source/lowering.ts'
import { isSelected } from '../../../plugin/src/selection.ts'
import { countErrors, holdsBack, type Outcome } from '../outcome.ts'
import { readSettings } from '../settings.ts'
import { asTheirs } from './diagnostics.ts'
import { emitChanged, type Changed } from '../../../native/src/emit.ts'
import type { Native } from '../../../native/src/load.ts'
import { open, type Config, type Opened } from './open.ts'
import { pluginsOf } from './plugins.ts'
import { rewrite, type Context } from '../../../native/src/rewrite.ts'

function contextFor(native: Native, api: API, project: Project, options: Options): Context {
  const { checker, program } = project
  const { NoTruncation } = native.sync.NodeBuilderFlags
  return {
    ts: native.ts,
    options,
    lowering: loweringOf(program.getCompilerOptions()),
    typeOf(expression): string | undefined {
      const node = expression as unknown as Node
      const type = checker.typeToTypeNode(checker.getTypeAtLocation(node), node, NoTruncation)
      return type && api.printer.printNode(type)
    },
  }
}

/** Not declarations, and not JSON. */
function isScript(name: string): boolean {
  return !/\.(d\.([cm]|[^/]*\.)?ts|json)$/.test(name)
}

function filesWithChecks(program: Program, options: Options, root: string): SourceFile[] {
  return program
    .getSourceFileNames()
    .filter((name) => isScript(name) && isSelected(options, name, root))
    .map((name) => program.getSourceFile(name)!)
    .filter((file) => mayImportUs(file.text, options))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
}

function build(native: Native, api: API, configFile: string, opened: Opened): Outcome {
  const { snapshot, project, check } = opened
  const { program } = project
  const compilerOptions = program.getCompilerOptions()
  const plugins = pluginsOf(native, api, program)
  const { options, pretty } = readSettings({ ...compilerOptions, plugins })
  const sources = filesWithChecks(program, options, dirname(configFile))
  const theirs = check()
  const emit = program.emitToString()

  const context = contextFor(native, api, project, options)
  const ours: Diagnostic[] = []
  const changed: Changed[] = []
  for (const file of sources) {
    // Where the parser had to guess, new text could land anywhere.
    if (program.getSyntacticDiagnostics(file.fileName).length > 0) continue
    const { draft, diagnostics } = rewrite(file as unknown as ts.SourceFile, context)
    if (diagnostics.length > 0) ours.push(...asTheirs(diagnostics, file))
    if (draft) changed.push({ file, draft })
  }

  const isHeldBack = holdsBack(ours, compilerOptions)
  const outputs = isHeldBack ? [] : [...emit.outputFiles]
  const files = new Map<string, string>(outputs.map(([path, { text }]) => [path, text]))
  if (changed.length > 0 && files.size > 0 && !compilerOptions.emitDeclarationOnly) {
    for (const [path, text] of emitChanged(native, snapshot, configFile, changed)) {
      if (files.has(path)) files.set(path, text)
    }
  }

  const { sync } = native
  const diagnostics = sync.sortAndDeduplicateDiagnostics([...theirs, ...emit.diagnostics, ...ours])
  const format = pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics
  return {
    report: diagnostics.map((one) => format([one], api)).join(pretty ? '\n' : ''),
    errors: countErrors(diagnostics),
    files,
    isSkipped: emit.emitSkipped || isHeldBack,
  }
}

/** It has no state to go on from: it checks the whole project each time. */
export function buildNative(native: Native, api: API, configFile: string, config: Config): Outcome {
  const opened = open(native, api, configFile, config)
  try {
    return build(native, api, configFile, opened)
  } finally {
    opened.snapshot.dispose()
    api.clearSourceFileCache()
  }
}
