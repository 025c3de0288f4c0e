import { buildWith, type PluginOptions } from '../compile-module.ts'
import { loadScripts, type PluginBuild } from './load.ts'
import { catchUp } from './missed.ts'

interface EsbuildPlugin {
  name: string
  setup(build: object): void | Promise<void>
}

/** Compiles tersetype's checks in esbuild and tsup. */
export default function tersetype(options?: PluginOptions): EsbuildPlugin {
  const given = buildWith(options)
  const plugin: EsbuildPlugin = {
    name: 'tersetype',
    setup(builder): void {
      const host = builder as PluginBuild
      const { absWorkingDir: root = process.cwd(), target = 'esnext' } = host.initialOptions
      // Below that target it lowers standard decorators.
      const build = { ...given, root, lowering: { keepsOwnName: String(target) !== 'esnext' } }
      catchUp(host, build, loadScripts(host, build), plugin)
    },
  }
  return plugin
}
