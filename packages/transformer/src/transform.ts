import type * as ts from 'typescript'
import { Compiler } from '../../compiler/src/compiler.ts'
import type { Diagnostic } from '../../compiler/src/diagnostics.ts'
import { mentionsEntryPoint } from '../../compiler/src/entry-points.ts'
import type { DecoratorOutput, Output } from '../../compiler/src/host.ts'
import type { Options } from '../../compiler/src/options.ts'
import { functionOf } from './bodies.ts'
import { compileSites } from './compile-sites.ts'
import { declarationsFor } from './declarations.ts'
import { Edits } from './edits.ts'
import { TypeScriptHost } from './host.ts'
import { importOfInternal, redirectImports } from './imports.ts'
import { afterDirectives, layOut } from './layout.ts'
import { expressionFor, standingAlone } from './nodes.ts'
import { Scopes } from './scopes.ts'
import { unwrap } from './syntax.ts'
import { Tree, type TypeScript } from './tree.ts'
import { dropImports } from './unused-imports.ts'

export interface Transformed {
  file: ts.SourceFile
  diagnostics: Diagnostic[]
}

function replace({ ts }: Tree, node: ts.Node, output: Output<ts.Node>, edits: Edits): void {
  edits.set(node, (visit) => {
    const expression = expressionFor(ts, output, visit)
    return output.is === 'kept' ? standingAlone(ts, expression) : ts.setTextRange(expression, node)
  })
}

function replaceDecorator(
  tree: Tree,
  node: ts.Decorator,
  { decorator, check }: DecoratorOutput<ts.Node>,
  edits: Edits,
): void {
  const { ts } = tree
  if (decorator) replace(tree, node.expression, decorator, edits)
  else edits.remove(node)
  const body = functionOf(ts, tree.parentOf(node))?.body as ts.Block | undefined
  if (!check || !body) return
  edits.set(body, (visit) => {
    const call = ts.setSourceMapRange(expressionFor(ts, check, visit), node)
    const own = ts.visitNodes(body.statements, visit, ts.isStatement)
    const statements = afterDirectives(ts, own, [ts.factory.createExpressionStatement(call)])
    return ts.factory.updateBlock(
      body,
      ts.setTextRange(ts.factory.createNodeArray(statements), own),
    )
  })
}

/** Compiles the checks in one file. */
export function transform(
  ts: TypeScript,
  file: ts.SourceFile,
  options: Options,
  context: ts.TransformationContext,
): Transformed {
  if (file.isDeclarationFile || !mentionsEntryPoint(file.text, options))
    return { file, diagnostics: [] }
  const tree = new Tree(ts, file)
  const scopes = new Scopes(tree)
  const host = new TypeScriptHost(scopes)
  const compiler = new Compiler(host, options)
  const edits = new Edits(tree)
  const compilerOptions = context.getCompilerOptions()

  compileSites(scopes, compiler, compilerOptions, {
    call: (node, output) => replace(tree, node, output, edits),
    decorator: (node, output) => replaceDecorator(tree, node, output, edits),
  })
  redirectImports(tree, options, edits)
  const gone = new Set(compiler.roots.map((root) => unwrap(ts, root)))
  dropImports(scopes, gone, options, !!compilerOptions.emitDecoratorMetadata, edits)

  const { diagnostics, declarations, style } = compiler
  const edited = edits.apply(context)
  if (edited === file) return { file, diagnostics }
  const guards = declarationsFor(ts, declarations, compilerOptions)
  const imports = host.namespace
    ? [importOfInternal(tree, host.namespace, style, compilerOptions)]
    : []
  return { file: layOut(ts, file, edited, imports, guards), diagnostics }
}
