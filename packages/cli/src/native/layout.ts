// Where new statements go.
import { isDirective } from '../../../transformer/src/layout.ts'
import type { Tree } from '../../../transformer/src/tree.ts'
import type { Part } from './draft.ts'

/**
 * What stands above a file's first statement. A licence or a pragma has to outlive the import
 * that it stands on, and TypeScript keeps the first run of comments if a blank line follows it.
 */
function detachedHeader({ ts, file }: Tree, end: number): Part[] {
  const comments = ts.getLeadingCommentRanges(file.text, 0) ?? []
  const lines = comments.flatMap(({ pos, end }) => [{ start: pos, end }, { text: '\n' }])
  return [{ start: 0, end: comments[0]?.pos ?? end }, ...lines, { text: '\n' }]
}

/** The import goes first, so that no cycle of imports can run a guard before it. */
export function layOut(tree: Tree, imports: string, guards: string): Part[] {
  const { ts, file } = tree
  const first = file.statements.find((one) => !isDirective(ts, one))!
  const start = first.getStart()
  const header = imports || first.pos > 0 ? [{ start: 0, end: start }] : detachedHeader(tree, start)
  const body = { start, end: file.text.length }
  return [...header, { text: imports && `${imports}\n` }, body, { text: `\n${guards}` }]
}
