import { extname } from 'node:path'
import type { Options } from '../../compiler/src/options.ts'
import { mayImportUs } from '../../compiler/src/source/compile-file.ts'
import type { Lowering } from '../../compiler/src/source/lowering.ts'
import { Source } from '../../compiler/src/source/source.ts'
import { estree } from '../../estree/src/grammar.ts'
import type { Node } from '../../estree/src/node.ts'
import { escape } from '../../runtime/src/tooling.ts'
import { rewriteText } from '../../text/src/rewrite.ts'
import { parsersFor, type HostContext } from './load-parsers.ts'
import { loweringFor } from './lowering.ts'
import { report } from './user-error.ts'

export interface Rewritten {
  code: string
  /** From `code` to the text that was given, whose name in `sources` is the file name. */
  map: {
    version: 3
    sources: string[]
    sourcesContent: string[]
    names: string[]
    mappings: string
  }
}

export interface Host {
  context?: HostContext
  /** What its own configuration says of decorators. */
  lowering?: Partial<Lowering>
  /** The file as it is on disk, for the positions of mistakes. */
  written?(): string | undefined
}

/** `rewrite`, for a file that has been parsed. */
export function rewriteProgram(
  program: Node,
  text: string,
  fileName: string,
  options: Options,
  lowering: () => Lowering,
  written?: Host['written'],
): Rewritten | undefined {
  const source = new Source(estree, program, text, options)
  const { draft, diagnostics } = rewriteText(source, {
    lowering,
    // With `export {}` a bundler would refuse a `module.exports` that it takes beside an import.
    moduleMark: `import ${JSON.stringify(source.internal)};`,
  })
  report(diagnostics, fileName, text, written)
  if (!draft) return undefined
  const { mappings } = draft.edited.generateMap({ hires: 'boundary' })
  return {
    code: draft.edited.toString(),
    map: { version: 3, sources: [fileName], sourcesContent: [text], names: [], mappings },
  }
}

/**
 * Compiles the checks in one file, and leaves the rest of its text as it is. It gives undefined
 * where nothing changes. Mistakes are thrown, as one error with a code frame for each.
 */
export function rewrite(
  text: string,
  fileName: string,
  options: Options,
  extension: string = extname(fileName),
  { context, lowering: known = {}, written }: Host = {},
): Rewritten | undefined {
  if (!mayImportUs(text, options)) return undefined
  let reason: string | undefined
  for (const parse of parsersFor(context)) {
    let program: Node
    try {
      program = parse(text, extension)
    } catch (error) {
      reason = (error as Error).message
      continue
    }
    const lowering = (): Lowering => loweringFor(fileName, extension, known)
    return rewriteProgram(program, text, fileName, options, lowering, written)
  }
  // If the file is wrong, the host says so in its own words. If not, its checks run uncompiled.
  console.warn(
    `${escape(fileName)}: tersetype cannot parse this file, and leaves it as it is: ${reason}`,
  )
  return undefined
}
