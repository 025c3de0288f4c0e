import type { BabelFile, ConfigAPI, PluginObj, types } from '@babel/core'
import { lineFor, positionOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'
import { readOptions, type Options } from '../../compiler/src/options.ts'
import { mayImportUs } from '../../compiler/src/source/compile-file.ts'
import { warnOfCache } from '../../plugin/src/caches.ts'
import { manifest } from '../../plugin/src/manifest.ts'
import { isSelected } from '../../plugin/src/selection.ts'
import type { Babel } from './nodes.ts'
import { transform } from './transform.ts'

export type { Options }

type Api = Babel & ConfigAPI & { addExternalDependency?(path: string): void }

/** The line of a diagnostic, with a code frame under it. */
function framed(diagnostic: Diagnostic, file: BabelFile): string {
  const [start, end] = [diagnostic.start, diagnostic.end].map((offset) => {
    const { line, column } = positionOf(file.code, offset)
    return { line, column: column - 1 }
  })
  const message = lineFor(diagnostic, file.opts.filename ?? 'unknown', file.code)
  return file.hub.buildError({ loc: { start, end } } as types.Node, message, SyntaxError).message
}

/** Callers whose results outlive Babel's options. The others have them in their cache's key. */
const BLIND_CALLERS = new Map<unknown, [cache: string, remedy: string]>([
  [
    'babel-loader',
    [
      "the bundler's cache on disk, if it is on,",
      'Give each build its own cache.version, or use tersetype/webpack in place of the Babel plugin.',
    ],
  ],
  ['metro', ["Metro's cache", 'Give each build its own cacheVersion, or pass --reset-cache.']],
])

function mindCaches(babel: Api, options: Options): void {
  // A loader then knows to compile again after an upgrade. Babel 7.17 brought this.
  if (babel.addExternalDependency) {
    babel.cache.using(() => manifest().version)
    babel.addExternalDependency(manifest().path)
  }
  const blind = BLIND_CALLERS.get(babel.caller?.((caller) => caller?.name))
  if (blind) warnOfCache(options, ...blind)
}

/** The Babel plugin: `"plugins": ["tersetype/babel"]`. */
export default function plugin(api: object, given?: Partial<Options>): object {
  const babel = api as Api
  babel.assertVersion('^7.0.0 || ^8.0.0-0')
  const options = readOptions(given)
  mindCaches(babel, options)
  return {
    name: 'tersetype',
    // Before any visitor of any plugin, so that their order does not matter.
    pre(file): void {
      if (file.code && !mayImportUs(file.code, options)) return
      const { filename, root, cwd } = file.opts
      if (filename && !isSelected(options, filename, root ?? cwd ?? '.')) return
      const diagnostics = transform(babel, file, options)
      const errors = diagnostics.filter(({ severity }) => severity === 'error')
      for (const one of diagnostics) if (one.severity === 'warning') console.warn(framed(one, file))
      if (errors.length === 0) return
      const { line, column } = positionOf(file.code, errors[0]!.start)
      const error = new SyntaxError(errors.map((one) => framed(one, file)).join('\n\n'))
      throw Object.assign(error, { loc: { line, column: column - 1 } })
    },
    visitor: {},
  } satisfies PluginObj
}
