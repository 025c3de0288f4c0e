import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../compiler/src/options.ts'
import { rewriteComponent } from './component.ts'
import { loadBabel } from './load-babel.ts'
import { sourceOf } from './module-id.ts'
import { rewrite, type Rewritten } from './rewrite.ts'

/** The plugin options as a user writes them. */
export type PluginOptions = Partial<Options>

/** Runs ahead of the bundler's own steps, while decorators are still decorators. */
export function scriptsPlugin(options: Options): UnpluginOptions {
  return {
    name: 'tersetype',
    enforce: 'pre',
    // A missing Babel is then reported once, not once for each file.
    async buildStart(): Promise<void> {
      await loadBabel()
    },
    transformInclude: (id) => sourceOf(id)?.kind === 'script',
    transform(text, id): Promise<Rewritten | undefined> {
      const { path, extension } = sourceOf(id)!
      return rewrite(text, path, options, extension)
    },
  }
}

export function componentsPlugin(options: Options): UnpluginOptions {
  return {
    name: 'tersetype:components',
    enforce: 'post',
    transformInclude: (id) => sourceOf(id)?.kind === 'component',
    transform: (text, id) => rewriteComponent(text, sourceOf(id)!, options),
  }
}
