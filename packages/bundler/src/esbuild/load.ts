import type { BuildOptions, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild'
import { dirname } from 'node:path'
import { compileModule, readText, takes, type Build } from '../compile-module.ts'
import { expectParser } from '../load-parsers.ts'
import { moduleOf, SCRIPT_LOADER, scriptExtension, type Module } from '../module-id.ts'
import { withInlineMap } from '../source-maps.ts'

export type { PluginBuild }

/** None if the file is imported as something other than code. */
export function moduleFor({ path, suffix, with: attributes }: OnLoadArgs): Module | undefined {
  return attributes?.['type'] ? undefined : moduleOf(path + suffix)
}

/** The loader that the user has set for a file. The longest extension wins. */
function loaderFor(path: string, { loader = {} }: BuildOptions): OnLoadResult['loader'] {
  const extensions = Object.keys(loader).filter((one) => one && path.endsWith(one))
  return loader[extensions.sort((a, b) => b.length - a.length)[0] ?? '.']
}

/** Loads the scripts that have checks. It gives the set of the files that esbuild has offered it. */
export function loadScripts(host: PluginBuild, build: Build): Set<string> {
  const { initialOptions } = host
  const offered = new Set<string>()
  const others = Object.entries(initialOptions.loader ?? {})
    .filter(([, loader]) => SCRIPT_LOADER.test(loader))
    .map(([extension]) => `${extension.replace(/\W/g, '\\$&')}$`)
  const filter = new RegExp([scriptExtension.source, ...others].join('|'))

  // esbuild goes on after an error here, and a missing parser is to be reported only once.
  let hasParser = false
  host.onStart(async () => {
    await expectParser()
    hasParser = true
  })

  // A file in another namespace is the business of the plugin that put it there.
  host.onLoad({ filter, namespace: 'file' }, (file) => {
    offered.add(file.path)
    if (!hasParser) return undefined
    const module = moduleFor(file)
    const loader = loaderFor(file.path, initialOptions)
    if (!module || (loader && !SCRIPT_LOADER.test(loader)) || !takes(build, module))
      return undefined
    if (loader && module.kind === 'generated') module.extension = `.${loader}`
    const text = readText(file.path) ?? ''
    const result = compileModule(build, module, text)
    if (!result) return undefined
    const contents = withInlineMap(result, text, file.path)
    return { contents, loader: loader ?? 'default', resolveDir: dirname(file.path) }
  })
  return offered
}
