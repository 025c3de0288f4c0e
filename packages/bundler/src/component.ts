import { readFile } from 'node:fs/promises'
import type { Options } from '../../compiler/src/options.ts'
import type { Source } from './module-id.ts'
import { rewrite, type Host, type Rewritten } from './rewrite.ts'

const scriptBlock = /(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)(.*?)<\/script\s*>/gs

/**
 * Compiles the checks in what Vue or Svelte made of a component. Rewriting the component's own
 * text instead would drop an import that only its template uses.
 */
export async function rewriteComponent(
  compiled: string,
  { path, extension }: Source,
  options: Options,
  host: Host,
): Promise<Rewritten | undefined> {
  try {
    return await rewrite(compiled, path, options, extension, host)
  } catch (error) {
    // That error counts lines in text that the user never sees. The same mistake, met again in
    // the file as it was written, has the right position.
    const written = await readFile(path, 'utf8').catch(() => '')
    for (const block of written.matchAll(scriptBlock)) {
      const [, tag = '', script = ''] = block
      const before = (written.slice(0, block.index) + tag).replace(/[^\n]/g, ' ')
      const lang = /\blang=["']?(\w+)/.exec(tag)?.[1] ?? 'js'
      await rewrite(before + script, path, options, `.${lang}`, host)
    }
    throw error
  }
}
