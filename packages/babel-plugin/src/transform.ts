import type { BabelFile } from '@babel/core'
import type { Diagnostic } from '../../compiler/src/diagnostics.ts'
import { NamedHelpers } from '../../compiler/src/names.ts'
import type { Options } from '../../compiler/src/options.ts'
import { compileFile } from '../../compiler/src/source/compile-file.ts'
import type { Lowering } from '../../compiler/src/source/lowering.ts'
import { Source } from '../../compiler/src/source/source.ts'
import { estree } from '../../estree/src/grammar.ts'
import type { Node } from '../../estree/src/node.ts'
import { Editor } from './edits.ts'
import { restoreHeader, takeHeader } from './layout.ts'
import { statementsFor, type Babel } from './nodes.ts'

/** The plugin that lowers decorators has told the parser their flavour. */
function loweringIn({ opts }: BabelFile): Lowering {
  const syntaxes = (opts.parserOpts?.plugins ?? []).flat()
  const standard = syntaxes.includes('decorators') ? 'standard' : undefined
  const keys = (opts.plugins ?? []).map((one) => (one as { key?: string }).key)
  const isLegacy = syntaxes.includes('decorators-legacy')
  return {
    flavour: isLegacy ? 'legacy' : standard,
    keepsOwnName: isLegacy,
    emitsMetadata: keys.some((key) => /metadata/i.test(key ?? '')),
  }
}

/** Compiles the checks in one file. With an error among its diagnostics, it changes nothing. */
export function transform(babel: Babel, file: BabelFile, options: Options): Diagnostic[] {
  const program = file.path
  const source = new Source(estree, program.node as unknown as Node, file.code ?? '', options)
  const helpers = new NamedHelpers(source.uniqueName)
  const { changes, declarations, style, diagnostics } = compileFile(source, {
    helper: (name) => helpers.localFor(name),
    lowering: () => loweringIn(file),
  })
  const hasErrors = diagnostics.some(({ severity }) => severity === 'error')
  if (hasErrors || changes.length === 0) return diagnostics

  const header = takeHeader(program)
  const editor = new Editor(babel, source.outline)
  for (const change of changes) editor.make(change)
  // The import goes first, so that no cycle of imports can run a guard before it.
  const loading = helpers.asStatements(style === 'import' ? style : 'require', source.internal)
  const imports = statementsFor(babel, loading)
  const guards = statementsFor(babel, declarations.join('\n'))
  program.node.body = [...imports, ...program.node.body, ...guards]
  restoreHeader(program, header)
  // Later plugins go by the scopes: they drop the imports that those call unused.
  program.scope.crawl()
  return diagnostics
}
