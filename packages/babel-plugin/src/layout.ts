// Where new statements go.
import type { NodePath, types } from '@babel/core'

/** Takes the comments above the first statement: a licence or a pragma has to stay first. */
export function takeHeader({ node }: NodePath<types.Program>): types.Comment[] {
  const first = node.body[0]
  if (!first || node.directives.length > 0) return []
  const header = first.leadingComments ?? []
  first.leadingComments = null
  return header
}

export function restoreHeader({ node }: NodePath<types.Program>, header: types.Comment[]): void {
  const first = node.body[0]
  if (first) first.leadingComments = [...header, ...(first.leadingComments ?? [])]
  else node.innerComments = [...header, ...(node.innerComments ?? [])]
}
