import type { PluginOptions } from './compile-module.ts'
import { rulesPlugin, type WebpackPlugin } from './rules.ts'

/** Compiles tersetype's checks in Rspack and Rsbuild, ahead of their other loaders. */
export default function tersetype(options?: PluginOptions): WebpackPlugin {
  return rulesPlugin(options)
}
