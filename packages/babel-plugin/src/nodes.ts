// The compiler's answers, as nodes.
import type * as babel from '@babel/core'
import { js } from '../../compiler/src/code.ts'
import type { Output } from '../../compiler/src/host.ts'
import type { Node } from '../../estree/src/node.ts'

/** The copy of Babel that runs the build. */
export type Babel = Pick<typeof babel, 'types' | 'template'>

/** `current` gives what a part of the user's own code has become. */
export function expressionFor(
  babel: Babel,
  output: Output<Node>,
  current: (kept: Node) => babel.types.Node,
): babel.types.Expression {
  const { types } = babel
  const build = (part: Output<Node>): babel.types.Expression => expressionFor(babel, part, current)
  switch (output.is) {
    case 'kept':
      return current(output.node) as babel.types.Expression
    case 'name':
      return types.identifier(output.name)
    case 'string':
      return Object.assign(types.stringLiteral(output.value), {
        extra: { raw: js`${output.value}`.text, rawValue: output.value },
      })
    case 'array':
      return types.arrayExpression(output.items.map(build))
    case 'member':
      return types.memberExpression(build(output.object), types.valueToNode(output.key), true)
    case 'call': {
      const call = types.callExpression(build(output.callee), output.args.map(build))
      return output.pure ? types.addComment(call, 'leading', ' @__PURE__ ') : call
    }
  }
}

/** Parses statements, with no ties to their text. */
export function statementsFor({ template }: Babel, text: string): babel.types.Statement[] {
  return template.statements.ast(text, { placeholderPattern: false })
}
