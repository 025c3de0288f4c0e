// TypeScript 7 runs no transformer, so the checks are compiled in the text that it is given.
import type * as ts from 'typescript'
import type { Options } from '../../compiler/src/options.ts'
import type { Lowering } from '../../compiler/src/source/lowering.ts'
import { Source } from '../../compiler/src/source/source.ts'
import type { Draft } from '../../text/src/draft.ts'
import { rewriteText, type Rewriting } from '../../text/src/rewrite.ts'
import { grammarFor } from '../../transformer/src/grammar.ts'
import type { TypeScript } from '../../transformer/src/typescript.ts'

export interface Context {
  ts: TypeScript
  options: Options
  lowering: Lowering
  /** The type of an expression in the user's source, if it can be written down there. */
  typeOf(node: ts.Node): string | undefined
}

/**
 * A licence or a pragma has to outlive the import that it stands on. TypeScript keeps the first run
 * of comments if a blank line follows it, so this makes one run of them all.
 */
function detachHeader(ts: TypeScript, file: ts.SourceFile, { edited, text }: Draft): void {
  const first = file.statements[0]!
  const start = first.getStart()
  const comments = ts.getLeadingCommentRanges(text, 0) ?? []
  const isKept = /^(import (?!type\b)|var |["'])/.test(edited.toString().slice(start))
  if (isKept || !ts.isImportDeclaration(first)) return
  comments.forEach(({ end }, i) => {
    const next = comments[i + 1]?.pos
    if (next === undefined) edited.appendLeft(end, '\n\n')
    else if (end < next) edited.update(end, next, '\n')
  })
}

/** Compiles the checks in one file. */
export function rewrite(file: ts.SourceFile, context: Context): Rewriting {
  const { ts, options, lowering, typeOf } = context
  const hasTypes = /\.[cm]?tsx?$/.test(file.fileName)
  const rewriting = rewriteText(
    new Source<ts.Node>(grammarFor(ts, file), file, file.text, options),
    {
      lowering: () => lowering,
      moduleMark: 'export {};',
      // Metadata is made from types, and a type can be that of a check: `Infer<typeof Id>`.
      ...(lowering.emitsMetadata && hasTypes && { castFor: typeOf }),
    },
  )
  if (rewriting.draft) detachHeader(ts, file, rewriting.draft)
  return rewriting
}
