// Takes out of the text what no longer has to be imported.
import type { Change, Part } from '../../compiler/src/source/changes.ts'
import type { Source } from '../../compiler/src/source/source.ts'
import type { Draft } from './draft.ts'
import { separatorBefore } from './parts.ts'

type ChangeOf<N, Is> = Extract<Change<N>, { is: Is }>

/** What stands between `import` and `from`. */
function clauseOf<N>({ outline, text }: Source<N>, parts: Part<N>[]): string {
  const textOf = ({ node }: Part<N>): string => {
    const { start, end } = outline.grammar.spanOf(node)
    return text.slice(start, end)
  }
  // Some hosts would keep `import { type T }` as a bare import.
  const isOfTypes = parts.every((part) => part.use === 'type' && !/^typeof\s/.test(textOf(part)))
  const isWhole = (part: Part<N>): boolean =>
    part.name === '*' || (part.name === 'default' && !/\sas\s/.test(textOf(part)))
  const [wholes, named] = [parts.filter(isWhole), parts.filter((part) => !isWhole(part))]
  // `import type` takes one of the two.
  const isMarked = isOfTypes && wholes.length + Math.sign(named.length) === 1
  const names = named.map((part) => {
    if (part.isType) return isMarked ? textOf(part).replace(/^type\s+/, '') : textOf(part)
    return part.use === 'type' && !isMarked ? `type ${textOf(part)}` : textOf(part)
  })
  const all = [...wholes.map(textOf), ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : [])]
  return (isMarked ? 'type ' : '') + all.join(', ')
}

export function removeStatement<N>(source: Source<N>, draft: Draft, node: N): void {
  const span = source.outline.grammar.spanOf(node)
  // A string after it would become a directive.
  const isBeforeString = /^\s*["']/.test(draft.text.slice(span.end, span.end + 80))
  draft.replace(span, isBeforeString ? ';' : separatorBefore(source, node))
}

export function pruneImport<N>(
  source: Source<N>,
  draft: Draft,
  change: ChangeOf<N, 'import'>,
): void {
  const { spanOf } = source.outline.grammar
  const parts = change.parts.filter(({ use }) => use !== 'none')
  const { start } = spanOf(change.node)
  if (parts.length === 0) removeStatement(source, draft, change.node)
  else if (parts[0]!.name === '=')
    draft.replace({ start, end: start + 'import'.length }, 'import type')
  else {
    const head = { start, end: spanOf(change.source).start }
    draft.replace(head, `import ${clauseOf(source, parts)} from `)
  }
}

/** Each goes with the comma after it, or else with the one before it. */
export function removeItems<N>(
  source: Source<N>,
  draft: Draft,
  change: ChangeOf<N, 'items'>,
): void {
  const { items, gone } = change
  const spans = items.map(source.outline.grammar.spanOf)
  const last = items.findLastIndex((item) => !gone.includes(item))
  for (const i of gone.map((item) => items.indexOf(item))) {
    const { start, end } = spans[i]!
    draft.replace(
      i < last ? { start, end: spans[i + 1]!.start } : { start: spans[i - 1]!.end, end },
    )
  }
}
