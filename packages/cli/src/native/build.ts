// The build on TypeScript 7. Errors, declarations and the list of outputs come from the user's
// own source; only the JavaScript of files with checks comes from a rewritten text.
import { dirname } from 'node:path'
import type * as ts from 'typescript'
import type { Node, SourceFile } from 'typescript-7/ast'
import type { API, Diagnostic, Program, Project } from 'typescript-7/sync'
import type { Options } from '../../../compiler/src/options.ts'
import { mayImportUs } from '../../../compiler/src/source/compile-file.ts'
import { loweringOf } from '../../../compiler/src/source/lowering.ts'
import { emitChanged, type Changed } from '../../../native/src/emit.ts'
import type { Native } from '../../../native/src/load.ts'
import { rewrite, type Context } from '../../../native/src/rewrite.ts'
import { isSelected } from '../../../plugin/src/selection.ts'
import type { Facts } from '../facts.ts'
import { countErrors, holdsBack, type Outcome } from '../outcome.ts'
import { readSettings } from '../settings.ts'
import type { Earlier } from '../toolchain.ts'
import { asTheirs } from './diagnostics.ts'
import { keysFor } from './keys.ts'
import type { Opened } from './open.ts'
import { pluginsOf } from './plugins.ts'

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

function filesWithChecks(program: Program, options: Options, names: string[]): SourceFile[] {
  return names
    .map((name) => program.getSourceFile(name)!)
    .filter((file) => mayImportUs(file.text, options))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
}

/** What tells the files that need not be compiled again. */
interface Past {
  facts: Facts
  earlier: Earlier | undefined
}

export function buildNative(
  native: Native,
  api: API,
  opened: Opened,
  { facts, earlier }: Past,
): Outcome {
  const { snapshot, project, check } = opened
  const { program } = project
  const configFile = project.configFileName!
  const compilerOptions = program.getCompilerOptions()
  const plugins = pluginsOf(native, api, program)
  const { options, pretty } = readSettings({ ...compilerOptions, plugins })
  const theirs = check()
  const emit = program.emitToString()

  const keyOf = keysFor(program, options, emit, facts)
  const known = new Set(earlier?.state?.split(' '))
  const sources = program
    .getSourceFileNames()
    .filter((name) => isScript(name) && isSelected(options, name, dirname(configFile)))
  const unchanged = new Set<unknown>(sources.filter((name) => known.has(keyOf(name))))
  const files = filesWithChecks(
    program,
    options,
    sources.filter((name) => !unchanged.has(name)),
  )

  const context = contextFor(native, api, project, options)
  const ours: Diagnostic[] = []
  const changed: Changed[] = []
  for (const file of files) {
    // Where the parser had to guess, new text could land anywhere.
    if (program.getSyntacticDiagnostics(file.fileName).length > 0) continue
    const { draft, diagnostics } = rewrite(file as unknown as ts.SourceFile, context)
    if (diagnostics.length > 0) ours.push(...asTheirs(diagnostics, file))
    if (draft) changed.push({ file, draft })
  }
  const reported = new Set(ours.map(({ fileName }) => fileName))
  const state = sources.filter((name) => !reported.has(name)).map(keyOf)

  const isHeldBack = holdsBack(ours, compilerOptions)
  const outputs = new Map<string, string>()
  for (const [path, { text, sourceFileName }] of isHeldBack ? [] : emit.outputFiles) {
    if (!unchanged.has(sourceFileName)) outputs.set(path, text)
  }
  if (changed.length > 0 && outputs.size > 0 && !compilerOptions.emitDeclarationOnly) {
    for (const [path, text] of emitChanged(native, snapshot, configFile, changed)) {
      if (outputs.has(path)) outputs.set(path, text)
    }
  }

  const { sync } = native
  const diagnostics = sync.sortAndDeduplicateDiagnostics([...theirs, ...emit.diagnostics, ...ours])
  const format = pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics
  return {
    report: diagnostics.map((one) => format([one], api)).join(pretty ? '\n' : ''),
    errors: countErrors(diagnostics),
    files: outputs,
    isSkipped: emit.emitSkipped || isHeldBack,
    state: isHeldBack ? earlier?.state : state.join(' '),
  }
}
