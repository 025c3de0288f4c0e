// TypeScript 7 runs no transformer, so the checks are compiled in the text that it is given. The
// transformer's own code reads the tree, and only the writing is done here.
import type * as ts from 'typescript'
import { Compiler } from '../../../compiler/src/compiler.ts'
import type { Diagnostic } from '../../../compiler/src/diagnostics.ts'
import type { Options } from '../../../compiler/src/options.ts'
import { compileSites } from '../../../transformer/src/compile-sites.ts'
import { redirectImports } from '../../../transformer/src/imports.ts'
import { Scopes } from '../../../transformer/src/scopes.ts'
import { unwrap } from '../../../transformer/src/syntax.ts'
import { Tree, type TypeScript } from '../../../transformer/src/tree.ts'
import { dropImports } from '../../../transformer/src/unused-imports.ts'
import { Draft, type Piece } from './draft.ts'
import { TextHost } from './host.ts'
import { hasTypes, ImportEdits } from './imports.ts'
import { layOut } from './layout.ts'
import { replaceCall, replaceDecorator } from './sites.ts'

export interface Context {
  ts: TypeScript
  options: Options
  emitDecoratorMetadata: boolean
  /** The type of an expression in the user's source, if it can be written down there. */
  typeOf(node: ts.Node): string | undefined
}

export interface Rewritten {
  /** None if the file stays as it is. */
  pieces?: Piece[]
  diagnostics: Diagnostic[]
}

/** Compiles the checks in one file. */
export function rewrite(file: ts.SourceFile, context: Context): Rewritten {
  const { ts, options, emitDecoratorMetadata } = context
  const tree = new Tree(ts, file)
  const scopes = new Scopes(tree)
  const host = new TextHost(scopes)
  const compiler = new Compiler(host, options)
  const draft = new Draft(file.text)
  // Metadata is made from types, and a type can be that of a check: `Infer<typeof Id>`.
  const keepsTypes = emitDecoratorMetadata && hasTypes(file)

  compileSites(
    scopes,
    compiler,
    { emitDecoratorMetadata },
    {
      call: (node, output) =>
        replaceCall(tree, draft, node, output, keepsTypes ? context.typeOf(node) : undefined),
      decorator: (node, output) => replaceDecorator(tree, draft, node, output),
    },
  )
  const { diagnostics, declarations, style } = compiler
  const edits = new ImportEdits(tree)
  redirectImports(tree, options, edits)
  const gone = new Set(compiler.roots.map((root) => unwrap(ts, root)))
  dropImports(scopes, gone, options, emitDecoratorMetadata, edits)
  const imports = host.importOfHelpers(style)
  edits.applyTo(draft, !!imports && style === 'import')

  if (!draft.isChanged) return { diagnostics }
  return { pieces: draft.render(layOut(tree, imports, declarations.join('\n'))), diagnostics }
}
