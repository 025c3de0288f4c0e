// The compiler's answers, as text.
import { js } from '../../compiler/src/code.ts'
import type { Output, Span } from '../../compiler/src/host.ts'
import type { Source } from '../../compiler/src/source/source.ts'
import type { Part } from './draft.ts'

/** A short comment at the end of a text. Tools read those such as `@__PURE__`. */
const ANNOTATION = /\/\*[^*\n]*\*\/\s*$/
const ANNOTATION_REACH = 80

/** An argument takes its annotation along. */
function annotated<N>({ outline, text }: Source<N>, node: N): Span {
  const { start, end } = outline.grammar.spanOf(node)
  const before = text.slice(Math.max(0, start - ANNOTATION_REACH), start)
  return { start: start - (ANNOTATION.exec(before)?.[0].length ?? 0), end }
}

export function partsFor<N>(source: Source<N>, output: Output<N>): Part[] {
  const list = (items: Output<N>[]): Part[] =>
    items.flatMap((item, i) => [...(i > 0 ? [', '] : []), ...partsFor(source, item)])
  switch (output.is) {
    case 'kept':
      return [annotated(source, output.node)]
    case 'name':
      return [output.name]
    case 'string':
      return [js`${output.value}`.text]
    case 'array':
      return ['[', ...list(output.items), ']']
    case 'member': {
      const object = partsFor(source, output.object)
      return [
        ...(output.object.is === 'kept' ? enclosed(object) : object),
        js`[${output.key}]`.text,
      ]
    }
    case 'call': {
      const mark = output.pure ? ['/* @__PURE__ */ '] : []
      return [...mark, ...partsFor(source, output.callee), ...enclosed(list(output.args))]
    }
  }
}

export function enclosed(parts: Part[]): Part[] {
  return ['(', ...parts, ')']
}

/** Whether an argument can stand where its call stood, with no parentheses. */
export function canStandAlone<N>({ outline, text }: Source<N>, call: Span, node: N): boolean {
  const { start, end } = outline.grammar.spanOf(node)
  // After `return`, the end of a line would end the statement.
  const isOneLine = !text.slice(call.start, call.end).includes('\n')
  return isOneLine && /^[a-z_$][\w$]*(\.#?[\w$]+)*$/i.test(text.slice(start, end))
}

/**
 * The semicolon that has to come first if a node goes, or comes to start with a bracket. Without
 * it, a statement or a field before it that has none could run on.
 */
export function separatorBefore<N>({ outline, text }: Source<N>, node: N): string {
  const { spanOf, itemsOf } = outline.grammar
  const { start } = spanOf(node)
  let place = outline.placeOf(node)
  for (; place?.parent && spanOf(place.node).start === start; place = place.parent) {
    const items = itemsOf(place.parent.node)
    const index = items.indexOf(place.node)
    if (index >= 0) return index === 0 || text[spanOf(items[index - 1]!).end - 1] === ';' ? '' : ';'
  }
  return ''
}
