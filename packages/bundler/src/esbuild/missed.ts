// esbuild gives a file to the first plugin that wants it, and to no other. tsup lists its plugin
// for SWC ahead of the user's, and a component goes to the plugin of its framework.
import type {
  BuildFailure,
  BuildOptions,
  Metafile,
  OnEndResult,
  Plugin,
  PluginBuild,
} from 'esbuild'
import { resolve } from 'node:path'
import { exportsOf } from '../../../compiler/src/entry-points.ts'
import { mayImportUs } from '../../../compiler/src/source/compile-file.ts'
import { escape } from '../../../runtime/src/tooling.ts'
import { compileModule, readText, takes, type Build } from '../compile-module.ts'
import { moduleOf, SCRIPT_LOADER } from '../module-id.ts'
import { withInlineMap } from '../source-maps.ts'
import { loadScripts, moduleFor } from './load.ts'

/** The inputs that import us and were not offered to us. */
function missedIn(
  { inputs }: Metafile,
  { bundle }: BuildOptions,
  build: Build,
  offered: Set<string>,
): string[] {
  return Object.entries(inputs).flatMap(([name, { imports }]) => {
    const module = moduleOf(resolve(build.root, name))
    if (!module || offered.has(module.path) || !takes(build, module)) return []
    // It lists imports only when it follows them.
    const importsUs = bundle
      ? imports.some(({ original, path }) => exportsOf(original ?? path, build.options))
      : mayImportUs(readText(module.path) ?? '', build.options)
    return importsUs ? [name] : []
  })
}

/**
 * Another plugin, with the checks compiled in what it loads. One that is listed after ours has yet
 * to hear of the end of the first build, and will then see the result of the second.
 */
function compiling(plugin: Plugin, build: Build, isLater: boolean): Plugin {
  const setup = (host: PluginBuild): void | Promise<void> => {
    const { plugins, ...settings } = host.initialOptions
    return plugin.setup({
      ...host,
      // It has made its changes to the options already.
      initialOptions: { ...structuredClone(settings), plugins },
      ...(isLater && { onEnd(): void {} }),
      onLoad(where, load) {
        host.onLoad(where, async (file) => {
          const loaded = await load(file)
          const module = moduleFor(file)
          const { contents, loader = 'js' } = loaded ?? {}
          const isScript = loader === 'default' || SCRIPT_LOADER.test(loader)
          if (!module || !contents || !isScript) return loaded
          if (loader !== 'default') module.extension = `.${loader}`
          const text = Buffer.from(contents).toString()
          const result = compileModule(build, module, text)
          return result ? { ...loaded, contents: withInlineMap(result, text, file.path) } : loaded
        })
      },
    })
  }
  return { name: plugin.name, setup }
}

/**
 * Where a build has missed a file and has written nothing, as under tsup, builds again and gives
 * that result in place of the first. Where it has written its output, all we can do is to say so.
 */
export function catchUp(host: PluginBuild, build: Build, offered: Set<string>, self: Plugin): void {
  const options = host.initialOptions
  const plugins = options.plugins ?? []
  if (plugins.length < 2 && !options.stdin) return
  options.metafile = true

  host.onEnd(async (result): Promise<OnEndResult | undefined> => {
    const missed = result.metafile ? missedIn(result.metafile, options, build, offered) : []
    const canRepeat = options.write === false
    for (const name of missed.filter((one) => !canRepeat || one === '<stdin>')) {
      console.warn(
        `${escape(name)}: esbuild did not offer this file to tersetype, so its checks are not compiled. If another plugin took a script, list tersetype before it. Else name the file under "exclude".`,
      )
    }
    if (!canRepeat || missed.length === 0) return undefined

    const ours: Plugin = { name: 'tersetype', setup: (inner) => void loadScripts(inner, build) }
    const own = plugins.findIndex((one) => one.setup === self.setup)
    const again = plugins.map((one, i) => (i === own ? ours : compiling(one, build, i > own)))
    try {
      const { outputFiles, metafile, mangleCache } = await host.esbuild.build({
        ...options,
        plugins: again,
        logLevel: 'silent',
      })
      Object.assign(result, { outputFiles, metafile, mangleCache })
      return undefined
    } catch (error) {
      result.outputFiles = []
      const { errors } = error as Partial<BuildFailure>
      if (errors) return { errors }
      throw error
    }
  })
}
