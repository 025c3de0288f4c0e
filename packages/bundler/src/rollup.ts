import { createRollupPlugin, type RollupPlugin } from 'unplugin'
import { readOptions } from '../../compiler/src/options.ts'
import { componentsPlugin, scriptsPlugin, type PluginOptions } from './plugin.ts'

/** Compiles tersetype's checks in Rollup, wherever it stands in the list of plugins. */
export default function tersetype(options: PluginOptions = {}): { name: string }[] {
  const settings = readOptions(options)
  return [scriptsPlugin(settings), componentsPlugin(settings)].map((definition) => {
    const plugin = createRollupPlugin(() => definition)() as RollupPlugin
    // Rollup does not know `enforce`: it takes the order from the hook.
    const transform = { order: definition.enforce, handler: plugin.transform }
    return { ...plugin, transform }
  })
}
