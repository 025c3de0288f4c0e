// Makes the compiler's changes in TypeScript's tree.
import type * as ts from 'typescript'
import type { DecoratorOutput, Output } from '../../compiler/src/host.ts'
import type { Change } from '../../compiler/src/source/changes.ts'
import { has, type Outline } from '../../compiler/src/source/outline.ts'
import { afterDirectives } from './layout.ts'
import { expressionFor, standingAlone } from './nodes.ts'
import type { TypeScript } from './typescript.ts'

/** Makes what replaces a node. `visit` applies the other edits to a part of the old tree. */
type Edit = (visit: (node: ts.Node) => ts.Node) => ts.Node | undefined
type Edits = [ts.Node, Edit][]

function removals(nodes: ts.Node[]): Edits {
  return nodes.map((node) => [node, (): undefined => undefined])
}

function replacement(ts: TypeScript, node: ts.Node, output: Output<ts.Node>): Edits {
  const edit: Edit = (visit) => {
    const expression = expressionFor(ts, output, visit)
    if (output.is === 'kept') return standingAlone(ts, expression)
    // With a range, a literal would be printed as it was written.
    return output.is === 'string' ? expression : ts.setTextRange(expression, node)
  }
  return [[node, edit]]
}

/** A check names its class. TypeScript may rename that, and follows only a name that it can trace. */
function traceable(ts: TypeScript, call: Output<ts.Node>, id: ts.Identifier): Output<ts.Node> {
  if (call.is !== 'call') return call
  const node = ts.setOriginalNode(ts.factory.createIdentifier(id.text), id)
  const isClass = (one: Output<ts.Node>): boolean => one.is === 'name' && one.name === id.text
  return { ...call, args: call.args.map((one) => (isClass(one) ? { is: 'kept', node } : one)) }
}

function firstStatement(
  ts: TypeScript,
  decorator: ts.Node,
  check: NonNullable<DecoratorOutput<ts.Node>['check']>,
): Edits {
  const { factory } = ts
  const body = check.body as ts.Block
  const output = traceable(ts, check.call, check.classId as ts.Identifier)
  const edit: Edit = (visit) => {
    const call = ts.setSourceMapRange(expressionFor(ts, output, visit), decorator)
    const own = ts.visitNodes(body.statements, visit, ts.isStatement)
    const statements = afterDirectives(ts, own, [factory.createExpressionStatement(call)])
    return factory.updateBlock(body, ts.setTextRange(factory.createNodeArray(statements), own))
  }
  return [[body, edit]]
}

function editsFor(ts: TypeScript, change: Change<ts.Node>): Edits {
  const { node } = change
  switch (change.is) {
    case 'expression':
      return replacement(ts, node, change.output)
    case 'decorator': {
      const { expression, decorator, check } = change
      const own = decorator ? replacement(ts, expression, decorator) : removals([node])
      return check ? [...own, ...firstStatement(ts, node, check)] : own
    }
    case 'import': {
      // TypeScript no longer drops the names of types from an import that was changed.
      const gone = change.parts.filter(({ use }) => use !== 'value').map((part) => part.node)
      if (gone.length === change.parts.length) return removals([node])
      const named = (node as ts.ImportDeclaration).importClause!.namedBindings
      const isEmptied =
        named && ts.isNamedImports(named) && named.elements.every((one) => gone.includes(one))
      return removals(isEmptied ? [named] : gone)
    }
    case 'statement':
      return removals([node])
    case 'items':
      return removals(change.gone)
  }
}

/**
 * TypeScript's later steps ask the class as it was written whether it has a decorator. If it has
 * none left, they go wrong with a decorated member, and with `this` in a static initialiser.
 */
function needsDecorator(outline: Outline<ts.Node>, node: ts.Node, removed: Set<ts.Node>): boolean {
  const owner = outline.placeOf(node)!.parent
  if (!has(owner, 'class')) return false
  return outline.childrenOf(owner).some((member) => {
    if (!has(member, 'member')) return false
    const isStaticCode = member.fact.isStatic && !member.fact.callable
    return outline
      .within(member)
      .some((one) =>
        has(one, 'decorator') ? !removed.has(one.node) : isStaticCode && has(one, 'context'),
      )
  })
}

function idleDecorator({ factory }: TypeScript): ts.Decorator {
  const none = undefined
  const idle = factory.createFunctionExpression(
    none,
    none,
    none,
    none,
    [],
    none,
    factory.createBlock([]),
  )
  return factory.createDecorator(factory.createParenthesizedExpression(idle))
}

export function applyChanges(
  ts: TypeScript,
  outline: Outline<ts.Node>,
  changes: Change<ts.Node>[],
  context: ts.TransformationContext,
): ts.SourceFile {
  const edits = new Map(changes.flatMap((change) => editsFor(ts, change)))
  const removed = new Set(
    changes.flatMap((one) => (one.is === 'decorator' && !one.decorator ? one.node : [])),
  )
  for (const node of removed) {
    if (needsDecorator(outline, node, removed)) edits.set(node, () => idleDecorator(ts))
  }
  // The nodes that have an edit below them. The name of a default import has no place of its own.
  const above = new Set<ts.Node>()
  for (const node of edits.keys()) {
    let at = outline.placeOf(node)?.parent ?? outline.placeOf(node.parent)
    for (; at && !above.has(at.node); at = at.parent) above.add(at.node)
  }
  function visit(node: ts.Node): ts.Node {
    const edit = edits.get(node)
    if (edit) return edit(visit)!
    return above.has(node) ? ts.visitEachChild(node, visit, context) : node
  }
  return visit(outline.places[0]!.node) as ts.SourceFile
}
