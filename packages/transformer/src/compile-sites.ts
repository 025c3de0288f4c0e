import type * as ts from 'typescript'
import type { Compiler } from '../../compiler/src/compiler.ts'
import type { DecoratorOutput, Output } from '../../compiler/src/host.ts'
import type { Scopes } from './scopes.ts'
import { callSite, decoratorSite } from './sites.ts'
import { wrapped } from './syntax.ts'

export interface Replace {
  call(node: ts.CallExpression, output: Output<ts.Node>): void
  decorator(node: ts.Decorator, output: DecoratorOutput<ts.Node>): void
}

/** Shows the compiler each call and decorator of a file, and passes on its answers. */
export function compileSites(
  scopes: Scopes,
  compiler: Compiler<ts.Node>,
  options: ts.CompilerOptions,
  replace: Replace,
): void {
  const { tree } = scopes
  const { ts } = tree
  for (const node of tree.sites) {
    if (ts.isDecorator(node)) {
      const output = compiler.decorator(decoratorSite(scopes, node, options))
      if (output) replace.decorator(node, output)
    } else if (!ts.isDecorator(tree.parentOf(wrapped(tree, node)))) {
      const site = callSite(tree, node)
      const output = site && compiler.call(site)
      if (output) replace.call(node, output)
    }
  }
}
