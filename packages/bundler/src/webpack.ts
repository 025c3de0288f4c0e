import { createWebpackPlugin, type WebpackCompiler } from 'unplugin'
import { readOptions, type Options } from '../../compiler/src/options.ts'
import { componentsPlugin, scriptsPlugin, type PluginOptions } from './plugin.ts'

interface WebpackPlugin {
  apply(compiler: object): void
}

/** Compiles tersetype's checks in webpack, ahead of its other loaders. */
export default function tersetype(options: PluginOptions = {}): WebpackPlugin {
  const settings = readOptions(options)
  return createWebpackPlugin(() => [
    { ...scriptsPlugin(settings), webpack: (compiler): void => keyCache(compiler, settings) },
    componentsPlugin(settings),
  ])()
}

/** The cache on disk does not see a plugin's options, and would hand stripped code to any build. */
function keyCache({ options: { cache } }: WebpackCompiler, settings: Options): void {
  if (cache && cache.type === 'filesystem') {
    cache.version = `${cache.version ?? ''} tersetype ${JSON.stringify(settings)}`
  }
}
