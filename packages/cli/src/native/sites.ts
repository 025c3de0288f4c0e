// Puts the compiler's answer for a call or a decorator into the text.
import type * as ts from 'typescript'
import type { DecoratorOutput, Output } from '../../../compiler/src/host.ts'
import { functionOf } from '../../../transformer/src/bodies.ts'
import { isDirective } from '../../../transformer/src/layout.ts'
import type { Tree } from '../../../transformer/src/tree.ts'
import type { Draft } from './draft.ts'
import { canStandAlone, enclosed, partsFor, separatorBefore, spanOf } from './parts.ts'

/** With a `type`, the new expression is cast to it. */
export function replaceCall(
  tree: Tree,
  draft: Draft,
  node: ts.Node,
  output: Output<ts.Node>,
  type?: string,
): void {
  const span = spanOf(node)
  const origin = span.start
  const isBare = output.is !== 'kept' || canStandAlone(tree.ts, output.node)
  let parts = partsFor(output, origin)
  if (!isBare) parts = enclosed(parts, origin)
  if (type) parts = enclosed([...parts, { text: ` as ${type}`, origin }], origin)
  const separator = !isBare || type ? separatorBefore(tree, node) : ''
  draft.replace(span, { text: separator, origin }, ...parts)
}

export function replaceDecorator(
  tree: Tree,
  draft: Draft,
  node: ts.Decorator,
  { decorator, check }: DecoratorOutput<ts.Node>,
): void {
  const { ts } = tree
  const origin = node.getStart()
  if (decorator) {
    const parts = partsFor(decorator, origin)
    const isSimple = decorator.is === 'call' && decorator.callee.is === 'name' && !decorator.pure
    draft.replace(spanOf(node.expression), ...(isSimple ? parts : enclosed(parts, origin)))
  } else {
    const isOfMember = ts.isClassElement(tree.parentOf(node))
    draft.replace(spanOf(node), { text: isOfMember ? separatorBefore(tree, node) : '', origin })
  }

  const body = functionOf(ts, tree.parentOf(node))?.body as ts.Block | undefined
  if (!check || !body) return
  // The check follows the brace, or the last directive.
  let end = body.getStart() + 1
  for (const statement of body.statements) {
    if (!isDirective(ts, statement)) break
    end = statement.end
  }
  const last = { text: draft.text[end - 1]!, origin: end - 1, isCopy: true }
  const statement = [{ text: '\n', origin }, ...partsFor(check, origin), { text: ';', origin }]
  draft.replace({ start: end - 1, end }, last, ...statement)
}
