// The compiler's answers, as text.
import type * as ts from 'typescript'
import { js } from '../../../compiler/src/code.ts'
import type { Output, Span } from '../../../compiler/src/host.ts'
import type { Tree, TypeScript } from '../../../transformer/src/tree.ts'
import type { Part } from './draft.ts'

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end }
}

/** All that is new maps to `origin`, the start of the user's call. */
export function partsFor(output: Output<ts.Node>, origin: number): Part[] {
  const word = (text: string): Part => ({ text, origin })
  // An argument takes its comments along: one may mark it as pure.
  const item = (one: Output<ts.Node>): Part[] =>
    one.is === 'kept' ? [{ start: one.node.pos, end: one.node.end }] : partsFor(one, origin)
  const list = (items: Output<ts.Node>[]): Part[] =>
    items.flatMap((one, i) => (i > 0 ? [word(','), ...item(one)] : item(one)))

  switch (output.is) {
    case 'kept':
      return [spanOf(output.node)]
    case 'name':
      return [word(output.name)]
    case 'string':
      return [word(js`${output.value}`.text)]
    case 'array':
      return [word('['), ...list(output.items), word(']')]
    case 'member': {
      const object = partsFor(output.object, origin)
      const base = output.object.is === 'kept' ? enclosed(object, origin) : object
      return [...base, word(js`[${output.key}]`.text)]
    }
    case 'call': {
      const mark = output.pure ? [word('/* @__PURE__ */ ')] : []
      return [...mark, ...partsFor(output.callee, origin), ...enclosed(list(output.args), origin)]
    }
  }
}

export function enclosed(parts: Part[], origin: number): Part[] {
  return [{ text: '(', origin }, ...parts, { text: ')', origin }]
}

/** Whether an argument can stand where its call stood, with no parentheses. */
export function canStandAlone(ts: TypeScript, node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node)) {
    return canStandAlone(ts, node.expression)
  }
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword
}

/**
 * The semicolon that has to come first if a node goes, or comes to start with a bracket. Without
 * it, a statement or a field before it that has none could run on.
 */
export function separatorBefore(tree: Tree, node: ts.Node): string {
  const { ts, file } = tree
  const isItem = (one: ts.Node): boolean =>
    ts.isClassElement(one) || !!(tree.parentOf(one) as Partial<ts.Block>).statements
  const startsItem = [node, ...tree.ancestorsOf(node)].some(
    (one) => one.pos === node.pos && one !== file && isItem(one),
  )
  return startsItem && /[^;{:]/.test(file.text.charAt(node.pos - 1)) ? ';' : ''
}
