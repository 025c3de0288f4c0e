import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../compiler/src/options.ts'
import type { Lowering } from '../../compiler/src/source/lowering.ts'
import { rewriteComponent } from './component.ts'
import { parsersFor, type HostContext } from './load-parsers.ts'
import { sourceOf } from './module-id.ts'
import { rewrite, type Rewritten } from './rewrite.ts'

/** The plugin options as a user writes them. */
export type PluginOptions = Partial<Options>

/**
 * Runs ahead of the bundler's own steps, while decorators are still decorators. `lowering` may be
 * filled in once the bundler's configuration is known.
 */
export function scriptsPlugin(options: Options, lowering: Partial<Lowering> = {}): UnpluginOptions {
  return {
    name: 'tersetype',
    enforce: 'pre',
    // A missing parser is then reported once, not once for each file.
    async buildStart(): Promise<void> {
      await parsersFor(this as HostContext).next()
    },
    transformInclude: (id) => sourceOf(id)?.kind === 'script',
    transform(text, id): Promise<Rewritten | undefined> {
      const { path, extension } = sourceOf(id)!
      const host = { context: this as HostContext, lowering }
      return rewrite(text, path, options, extension, host)
    },
  }
}

export function componentsPlugin(options: Options): UnpluginOptions {
  return {
    name: 'tersetype:components',
    enforce: 'post',
    transformInclude: (id) => sourceOf(id)?.kind === 'component',
    transform(text, id): Promise<Rewritten | undefined> {
      return rewriteComponent(text, sourceOf(id)!, options, { context: this as HostContext })
    },
  }
}
