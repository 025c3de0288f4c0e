import { buildWith, type PluginOptions } from './compile-module.ts'
import { pluginsFor, withOrder } from './hooks.ts'

/** Compiles tersetype's checks in Rollup, wherever it stands in the list of plugins. */
export default function tersetype(options?: PluginOptions): { name: string }[] {
  return pluginsFor(buildWith(options)).map(withOrder)
}
