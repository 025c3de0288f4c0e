import type * as ts from 'typescript'
import type { Options } from '../../../compiler/src/options.ts'
import { fingerprintOf } from '../../../plugin/src/caches.ts'
import type { TypeScript } from '../../../transformer/src/typescript.ts'
import type { Earlier } from '../toolchain.ts'

/**
 * The state for the next build: the text that TypeScript made for its .tsbuildinfo. That tells when
 * TypeScript's own options call for a new emit, but not when ours do.
 */
export function stateOf(ours: Options, buildInfo: string): string {
  return fingerprintOf(ours) + buildInfo
}

/** With an `earlier`, it checks and emits only the files that a change can have affected. */
export function programFor(
  ts: TypeScript,
  config: ts.ParsedCommandLine,
  ours: Options,
  host: ts.CompilerHost,
  earlier: Earlier | undefined,
): ts.Program | ts.BuilderProgram {
  const { fileNames: rootNames, options, projectReferences = [] } = config
  const errors = ts.getConfigFileParsingDiagnostics(config)
  if (!earlier) {
    const rest = { projectReferences, configFileParsingDiagnostics: errors, host }
    return ts.createProgram({ rootNames, options, ...rest })
  }
  // A copy would lose the tsconfig's tree, which gives errors in options their place.
  options.incremental ??= true
  const prefix = fingerprintOf(ours)
  const buildInfo = earlier.state?.startsWith(prefix) ? earlier.state.slice(prefix.length) : ''
  const old = ts.readBuilderProgram(options, { ...host, readFile: () => buildInfo })
  const create = ts.createEmitAndSemanticDiagnosticsBuilderProgram
  return create(rootNames, options, host, old, errors, projectReferences)
}
