import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { readText } from './compile-module.ts'
import type { Rewritten } from './rewrite.ts'

const COMMENT = /\/[/*][#@] sourceMappingURL=([^\s'"`*]+)(?: *\*\/)?\s*$/

/**
 * Makes one map of ours and that of the text which we were given. `place` is the path that the
 * sources of the latter are relative to.
 */
export function compose(map: Rewritten['map'], earlier: unknown, place = ''): object {
  return remapping(map, (_, context) => {
    if (context.depth > 1) return null
    context.source = place
    return earlier as SourceMapInput
  })
}

/** The map that a script's last comment leads to. A broken one counts as none, as in esbuild. */
export function composeWithOwn(map: Rewritten['map'], text: string, path: string): object {
  const address = COMMENT.exec(text.trimEnd().split('\n').at(-1)!)?.[1]
  if (!address) return map
  try {
    const [, head, data] = /^data:([^,]*),(.*)/.exec(address) ?? []
    const url = data === undefined ? new URL(address, pathToFileURL(path)) : pathToFileURL(path)
    const json =
      data === undefined
        ? readText(fileURLToPath(url))
        : head!.endsWith(';base64')
          ? Buffer.from(data, 'base64').toString()
          : decodeURIComponent(data)
    return json ? compose(map, json, fileURLToPath(url)) : map
  } catch {
    return map
  }
}

/** For a host that takes a map only at the end of the code. `text` is what was rewritten. */
export function withInlineMap({ code, map }: Rewritten, text: string, path: string): string {
  const data = Buffer.from(JSON.stringify(composeWithOwn(map, text, path))).toString('base64')
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`
}
