import { dirname } from 'node:path'
import { buildWith, compileModule, readText, takes, type PluginOptions } from './compile-module.ts'
import { parsersFor } from './load-parsers.ts'
import { moduleOf, SCRIPT_LOADER } from './module-id.ts'
import { withInlineMap } from './source-maps.ts'

interface BunPlugin {
  name: string
  setup(builder: object): void
}

interface Builder {
  onLoad(
    where: { filter: RegExp },
    load: (file: { path: string; loader?: string }) => { contents: string } | undefined,
  ): void
}

declare const Bun: { resolveSync(specifier: string, folder: string): string }

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/
/** `'./a.ts' with { type: …`, or the same in `import()`. */
const TYPED_IMPORT = /["']([^"'\n]+)["']\s*(?:with|assert|,\s*\{\s*with\s*:)\s*\{\s*["']?type\b/g

/** Bun does not tell a plugin of import attributes, but it loads a file before what that imports. */
function assetsOf(text: string, path: string): string[] {
  return [...text.matchAll(TYPED_IMPORT)].flatMap(([, specifier]) => {
    try {
      return Bun.resolveSync(specifier!, dirname(path))
    } catch {
      // Bun will report it.
      return []
    }
  })
}

/** Compiles tersetype's checks in `Bun.build`, or, given to `Bun.plugin`, as Bun runs each file. */
export default function tersetype(options?: PluginOptions): BunPlugin {
  const build = buildWith(options)
  return {
    name: 'tersetype',
    setup(host): void {
      const builder = host as Builder
      const assets = new Set<string>()
      // A missing parser is then reported once, not once for each file.
      parsersFor().next()
      builder.onLoad({ filter: SCRIPT }, ({ path, loader = 'js' }) => {
        const module = moduleOf(path)
        if (!module || assets.has(path) || !SCRIPT_LOADER.test(loader)) return undefined
        // Most files are those of packages, and Bun reads them faster.
        if (path.includes('node_modules') && !takes(build, module)) return undefined
        const text = readText(module.path) ?? ''
        for (const asset of assetsOf(text, module.path)) assets.add(asset)
        const result = compileModule(build, module, text)
        return result && { contents: withInlineMap(result, text, module.path) }
      })
    },
  }
}
