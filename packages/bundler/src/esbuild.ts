import type { BuildOptions, Loader } from 'esbuild'
import { extname } from 'node:path'
import { createEsbuildPlugin } from 'unplugin'
import { readOptions } from '../../compiler/src/options.ts'
import { scriptExtension } from './module-id.ts'
import { scriptsPlugin, type PluginOptions } from './plugin.ts'

interface EsbuildPlugin {
  name: string
  setup(build: object): void | Promise<void>
}

/**
 * Compiles tersetype's checks in esbuild. Components are left out: esbuild gives each file to one
 * plugin only, and those go to their framework's.
 */
export default function tersetype(options: PluginOptions = {}): EsbuildPlugin {
  const settings = readOptions(options)
  return createEsbuildPlugin(() => {
    let loaders: BuildOptions['loader']
    const lowering = { keepsOwnName: false }
    return {
      ...scriptsPlugin(settings, lowering),
      esbuild: {
        onLoadFilter: scriptExtension,
        config(build): void {
          loaders = build.loader
          // Below that target it lowers standard decorators.
          lowering.keepsOwnName = String(build.target ?? 'esnext') !== 'esnext'
        },
        // Left to itself, unplugin would override a setting such as `loader: { '.js': 'jsx' }`.
        loader: (_, path): Loader => loaders?.[extname(path)] ?? 'default',
      },
    }
  })()
}
