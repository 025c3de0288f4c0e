// Where new statements go.
import type * as ts from 'typescript'
import { isDirective } from './facts.ts'
import type { TypeScript } from './typescript.ts'

/** Puts statements first, but for directives such as `'use client'`. */
export function afterDirectives(
  ts: TypeScript,
  statements: readonly ts.Statement[],
  added: ts.Statement[],
): ts.Statement[] {
  const at = statements.findIndex((one) => !isDirective(ts, one))
  return statements.toSpliced(at < 0 ? statements.length : at, 0, ...added)
}

/** The comments above a file's first statement, but for a header that TypeScript prints itself. */
function attachedComments(ts: TypeScript, file: ts.SourceFile, first: ts.Node): ts.CommentRange[] {
  const comments = ts.getLeadingCommentRanges(file.text, 0) ?? []
  const isApart = (comment: ts.CommentRange, next: number): boolean =>
    file.getLineAndCharacterOfPosition(next).line >
    file.getLineAndCharacterOfPosition(comment.end).line + 1
  const start = first.getStart(file)
  const header = comments.findIndex((one, i) => isApart(one, comments[i + 1]?.pos ?? start))
  return comments.slice(header + 1)
}

/**
 * A licence or a pragma has to stay first, also when the statement that it stands on is dropped
 * or no longer first. This makes a statement that prints as those comments alone.
 */
function headerOf(ts: TypeScript, file: ts.SourceFile, first: ts.Statement): ts.Statement {
  const comments = attachedComments(ts, file, first).map(
    ({ kind, pos, end, hasTrailingNewLine }) => {
      const closing = kind === ts.SyntaxKind.MultiLineCommentTrivia ? 2 : 0
      return {
        kind,
        text: file.text.slice(pos + 2, end - closing),
        hasTrailingNewLine,
        pos: -1,
        end: -1,
      } as const
    },
  )
  const header = ts.factory.createNotEmittedStatement(ts.factory.createEmptyStatement())
  return ts.setSyntheticLeadingComments(header, comments)
}

/** The edited file, with the import first, so that no cycle of imports can run a guard before it. */
export function layOut(
  ts: TypeScript,
  original: ts.SourceFile,
  edited: ts.SourceFile,
  imports: ts.Statement[],
  guards: readonly ts.Statement[],
): ts.SourceFile {
  const first = original.statements[0]!
  const now = edited.statements.find((one) => one.pos === first.pos)
  const isDisplaced = first.pos === 0 && !isDirective(ts, first) && (!now || imports.length > 0)
  if (isDisplaced && now) ts.setEmitFlags(now, ts.EmitFlags.NoLeadingComments)
  const top = isDisplaced ? [headerOf(ts, original, first), ...imports] : imports
  const statements = [...afterDirectives(ts, edited.statements, top), ...guards]
  const list = ts.setTextRange(ts.factory.createNodeArray(statements), edited.statements)
  return ts.factory.updateSourceFile(edited, list)
}
