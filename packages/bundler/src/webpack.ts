import type { PluginOptions } from './compile-module.ts'
import { rulesPlugin, type WebpackPlugin } from './rules.ts'

/** Compiles tersetype's checks in webpack, ahead of its other loaders. */
export default function tersetype(options?: PluginOptions): WebpackPlugin {
  return rulesPlugin(options)
}
