// Puts the compiler's answer for a call or a decorator into the text.
import type { DecoratorOutput, Output } from '../../compiler/src/host.ts'
import { has } from '../../compiler/src/source/outline.ts'
import type { Source } from '../../compiler/src/source/source.ts'
import type { Draft } from './draft.ts'
import { canStandAlone, enclosed, partsFor, separatorBefore } from './parts.ts'

/** What could join with new text beside it, into one word or into a comment. */
const JOINS = /[\w$/\\\x80-\uffff]/

/** With a `type`, the new expression is cast to it. */
export function replaceExpression<N>(
  source: Source<N>,
  draft: Draft,
  node: N,
  output: Output<N>,
  type: string | undefined,
): void {
  const span = source.outline.grammar.spanOf(node)
  const isBare = output.is !== 'kept' || canStandAlone(source, span, output.node)
  let parts = partsFor(source, output)
  if (!isBare) parts = enclosed(parts)
  if (type) parts = enclosed([...parts, ` as ${type}`])
  const space = (at: number): string => (JOINS.test(draft.text.charAt(at)) ? ' ' : '')
  const separator = !isBare || type ? separatorBefore(source, node) : ''
  draft.replace(span, separator || space(span.start - 1), ...parts, space(span.end))
}

/** The directives that a file or a body starts with. */
export function directivesOf<N>({ outline }: Source<N>, node: N): readonly N[] {
  const items = outline.grammar.itemsOf(node)
  const count = items.findIndex((item) => !has(outline.placeOf(item), 'directive'))
  return count < 0 ? items : items.slice(0, count)
}

export function replaceDecorator<N>(
  source: Source<N>,
  draft: Draft,
  node: N,
  { decorator, check }: DecoratorOutput<N>,
): void {
  const { spanOf } = source.outline.grammar
  const span = spanOf(node)
  let parts = decorator ? partsFor(source, decorator) : []
  const isSimple = decorator?.is === 'call' && decorator.callee.is === 'name' && !decorator.pure
  if (decorator) parts = ['@', ...(isSimple ? parts : enclosed(parts))]
  else if (has(source.outline.placeOf(node)!.parent, 'member'))
    parts = [separatorBefore(source, node)]
  if (!check) return draft.replace(span, ...parts)

  // The check is written over the decorator and then moved, so that it maps back to there.
  const [start, end] = [span.start + 1, span.end]
  const directive = directivesOf(source, check.body).at(-1)
  const to = directive ? spanOf(directive).end : spanOf(check.body).start + 1
  const separator = directive && draft.text[to - 1] !== ';' ? '; ' : ' '
  draft.replace({ start, end }, separator, ...partsFor(source, check.call), ';')
  draft.replace({ start: span.start, end: start }, ...parts)
  draft.edited.move(start, end, to)
}
