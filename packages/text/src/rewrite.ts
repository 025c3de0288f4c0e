// Compiles a file by editing its text, for the hosts that take no tree.
import type { Diagnostic } from '../../compiler/src/diagnostics.ts'
import { NamedHelpers } from '../../compiler/src/names.ts'
import type { Change } from '../../compiler/src/source/changes.ts'
import { compileFile, type Target } from '../../compiler/src/source/compile-file.ts'
import { has } from '../../compiler/src/source/outline.ts'
import type { Source } from '../../compiler/src/source/source.ts'
import { Draft } from './draft.ts'
import { pruneImport, removeItems, removeStatement } from './imports.ts'
import { directivesOf, replaceDecorator, replaceExpression } from './sites.ts'

export interface TextTarget<N> extends Pick<Target, 'lowering'> {
  /** A statement that keeps a file a module, when it loses an import and exports nothing. */
  moduleMark: string
  /** The type that a call's replacement has to be cast to, if any. */
  castFor?(call: N): string | undefined
}

export interface Rewriting {
  /** None if the file stays as it is. */
  draft: Draft | undefined
  diagnostics: Diagnostic[]
}

function make<N>(source: Source<N>, draft: Draft, change: Change<N>, target: TextTarget<N>): void {
  switch (change.is) {
    case 'expression': {
      const { node, output } = change
      const type = output.is === 'string' ? undefined : target.castFor?.(node)
      return replaceExpression(source, draft, node, output, type)
    }
    case 'decorator':
      return replaceDecorator(source, draft, change.node, change)
    case 'import':
      return pruneImport(source, draft, change)
    case 'statement':
      return removeStatement(source, draft, change.node)
    case 'items':
      return removeItems(source, draft, change)
  }
}

/** Whether the file may have no `import` or `export` left once its types are gone. */
function mayTurnScript<N>({ outline }: Source<N>, changes: Change<N>[]): boolean {
  const losesImport = changes.some(
    (change) => change.is === 'import' && change.parts.every(({ use }) => use !== 'value'),
  )
  const statements = outline.childrenOf(outline.places[0]!)
  return losesImport && !statements.some((statement) => has(statement, 'export'))
}

export function rewriteText<N>(source: Source<N>, target: TextTarget<N>): Rewriting {
  const helpers = new NamedHelpers(source.uniqueName)
  const { changes, declarations, style, diagnostics } = compileFile(source, {
    helper: (name) => helpers.localFor(name),
    lowering: target.lowering,
  })
  if (changes.length === 0) return { draft: undefined, diagnostics }
  const draft = new Draft(source.text)
  for (const change of changes) make(source, draft, change, target)

  // The import goes first, so that no cycle of imports can run a guard before it.
  const { grammar, places } = source.outline
  const root = places[0]!.node
  const first = grammar.itemsOf(root)[directivesOf(source, root).length]!
  const imports = helpers.asStatements(style, source.internal)
  if (imports) draft.edited.appendLeft(grammar.spanOf(first).start, `${imports} `)
  const isMarked = !(imports && style !== 'require') && mayTurnScript(source, changes)
  const last = [...declarations, ...(isMarked && target.moduleMark ? [target.moduleMark] : [])]
  if (last.length > 0) draft.edited.append(`\n${last.join('\n')}\n`)
  return { draft, diagnostics }
}
