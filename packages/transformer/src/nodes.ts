// The compiler's answers, as nodes.
import type * as ts from 'typescript'
import { js } from '../../compiler/src/code.ts'
import type { Output } from '../../compiler/src/host.ts'
import type { TypeScript } from './typescript.ts'

/** `visit` rewrites what is kept of the user's own code. */
export function expressionFor(
  ts: TypeScript,
  output: Output<ts.Node>,
  visit: (node: ts.Node) => ts.Node,
): ts.Expression {
  const { factory } = ts
  const build = (part: Output<ts.Node>): ts.Expression => expressionFor(ts, part, visit)
  switch (output.is) {
    case 'kept':
      return visit(output.node) as ts.Expression
    case 'name': {
      const [first, ...members] = output.name.split('.')
      return members.reduce<ts.Expression>(
        (object, name) => factory.createPropertyAccessExpression(object, name),
        factory.createIdentifier(first!),
      )
    }
    case 'string':
      // The printer would spell out `</script>`, and it prints an identifier as it is given.
      return output.value.includes('<')
        ? factory.createIdentifier(js`${output.value}`.text)
        : factory.createStringLiteral(output.value)
    case 'array':
      return factory.createArrayLiteralExpression(output.items.map(build))
    case 'member': {
      const { key } = output
      const index = typeof key === 'string' ? factory.createStringLiteral(key) : key
      return factory.createElementAccessExpression(build(output.object), index)
    }
    case 'call': {
      const call = factory.createCallExpression(
        build(output.callee),
        undefined,
        output.args.map(build),
      )
      if (!output.pure) return call
      return ts.addSyntheticLeadingComment(
        call,
        ts.SyntaxKind.MultiLineCommentTrivia,
        ' @__PURE__ ',
      )
    }
  }
}

/** An argument, made fit to stand where its call stood. */
export function standingAlone(ts: TypeScript, node: ts.Expression): ts.Expression {
  const isSimple =
    ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node))
  if (!isSimple) return ts.factory.createParenthesizedExpression(node)
  // After `return`, a comment that ends its line would end the statement.
  return ts.setEmitFlags(node, ts.EmitFlags.NoLeadingComments)
}
