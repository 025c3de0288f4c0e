import { createVitePlugin } from 'unplugin'
import { readOptions } from '../../compiler/src/options.ts'
import { componentsPlugin, scriptsPlugin, type PluginOptions } from './plugin.ts'

// The dev server scans the sources as written, so it would meet this import late, and reload.
const config = { optimizeDeps: { include: ['tersetype/internal'] } }

/** Compiles tersetype's checks in Vite's build, its dev server and Vitest. */
export default function tersetype(options: PluginOptions = {}): { name: string }[] {
  const settings = readOptions(options)
  return [
    { ...scriptsPlugin(settings), vite: { config: (): object => config } },
    componentsPlugin(settings),
  ].flatMap((definition) => createVitePlugin(() => definition)())
}
