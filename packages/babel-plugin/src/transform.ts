import type { NodePath, types } from '@babel/core'
import { Compiler } from '../../compiler/src/compiler.ts'
import type { Diagnostic } from '../../compiler/src/diagnostics.ts'
import type { DecoratorOutput, Output } from '../../compiler/src/host.ts'
import type { Options } from '../../compiler/src/options.ts'
import { functionOf } from './bodies.ts'
import { BabelHost } from './host.ts'
import { importsOfInternal, redirectImport } from './imports.ts'
import { restoreHeader, takeHeader } from './layout.ts'
import { expressionFor, statementsFor, type Babel } from './nodes.ts'
import { callSite, decoratorSite } from './sites.ts'
import { child, unwrap, wrapped } from './syntax.ts'
import { dropImport } from './unused-imports.ts'

function replace(babel: Babel, path: NodePath, output: Output<NodePath>): void {
  const expression = expressionFor(babel, output)
  // An engine places a call at its callee.
  if (output.is === 'call') (expression as types.CallExpression).callee.loc ??= path.node.loc
  expression.loc ??= path.node.loc
  path.replaceWith(expression)
}

function replaceDecorator(
  babel: Babel,
  path: NodePath,
  { decorator, check }: DecoratorOutput<NodePath>,
): void {
  if (check) {
    const call = Object.assign(expressionFor(babel, check), { loc: path.node.loc })
    const body = child(functionOf(path.parentPath!)!, 'body') as NodePath<types.BlockStatement>
    body.unshiftContainer('body', babel.types.expressionStatement(call))
  }
  if (decorator) return replace(babel, child(path, 'expression'), decorator)
  const owner = path.parent as types.Class
  path.remove()
  // The decorators plugin takes an empty list for a decorated class.
  if (owner.decorators?.length === 0) owner.decorators = null
}

/** Compiles the checks in one file. With an error among its diagnostics, it changes nothing. */
export function transform(
  babel: Babel,
  program: NodePath<types.Program>,
  text: string,
  options: Options,
): Diagnostic[] {
  const host = new BabelHost(program, text)
  const compiler = new Compiler(host, options)
  // All are decided on the tree as it came, then applied, the inner ones first.
  const edits: (() => void)[] = []
  function visitCall(path: NodePath): void {
    const site = !wrapped(path).parentPath!.isDecorator() && callSite(path)
    const output = site && compiler.call(site)
    if (output) edits.push(() => replace(babel, path, output))
  }
  const literals: NodePath<types.StringLiteral>[] = []
  program.traverse({
    CallExpression: visitCall,
    OptionalCallExpression: visitCall,
    Decorator(path) {
      const output = compiler.decorator(decoratorSite(path))
      if (output) edits.push(() => replaceDecorator(babel, path, output))
    },
    StringLiteral(path) {
      if (options.aliases) literals.push(path)
    },
  })
  const { diagnostics, declarations, style } = compiler
  if (diagnostics.some(({ severity }) => severity === 'error')) return diagnostics
  for (const literal of literals) redirectImport(babel, literal, options)
  if (edits.length === 0) return diagnostics

  const roots = compiler.roots.map(unwrap).map(({ node, scope }) => {
    return { name: (node as types.Identifier).name, scope }
  })
  const header = takeHeader(program)
  for (const edit of edits.reverse()) edit()
  // The import goes first, so that no cycle of imports can run a guard before it.
  program.unshiftContainer('body', importsOfInternal(babel, host.helpers, style))
  program.pushContainer('body', statementsFor(babel, declarations.join('\n')))
  // Later plugins drop the imports that the scopes call unused.
  program.scope.crawl()
  for (const { scope, name } of roots) dropImport(scope, name)
  restoreHeader(program, header)
  return diagnostics
}
