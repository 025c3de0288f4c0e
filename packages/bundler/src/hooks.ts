// The plugins for Rollup, and for the bundlers that took over its hooks.
import { mentionPattern } from '../../compiler/src/entry-points.ts'
import { fingerprintOf } from '../../plugin/src/caches.ts'
import { compileModule, type Build } from './compile-module.ts'
import { expectParser, type HostContext } from './load-parsers.ts'
import { moduleOf, SCRIPT_LOADER, type Module } from './module-id.ts'
import type { Rewritten } from './rewrite.ts'

interface Context extends HostContext {
  cache?: { get(key: string): unknown; set(key: string, value: unknown): void }
}

/** The last argument of `transform`. Only Rolldown has module types. */
interface Details {
  moduleType?: string
  attributes?: { type?: string }
}

interface Transform {
  filter: { code: RegExp }
  handler(this: Context, text: string, id: string, details?: Details): Rewritten | undefined
}

export interface Plugin {
  name: string
  enforce: 'pre' | 'post'
  transform: Transform
  [hook: string]: unknown
}

/** These check the types of the text that they are handed, and a guard has none. */
const TYPE_CHECKERS = ['rpt2', 'Typescript']

function isCode({ moduleType = 'js', attributes }: Details): boolean {
  return SCRIPT_LOADER.test(moduleType) && !attributes?.type
}

/**
 * The first runs ahead of the bundler's own steps, while decorators are still decorators. The
 * second runs after them, for what could not be read before.
 */
export function pluginsFor(build: Build): [early: Plugin, late: Plugin] {
  let hasTypeChecker = false
  let isCacheStale = false

  function turnOf({ kind, extension }: Module): Plugin['enforce'] {
    return kind === 'generated' || (hasTypeChecker && extension.includes('ts')) ? 'post' : 'pre'
  }

  function pluginAt(enforce: Plugin['enforce'], name: string): Plugin {
    const transform: Transform = {
      // It spares a call from Rust for each module. Older hosts ignore it.
      filter: { code: mentionPattern(build.options) },
      handler(text, id, details = {}) {
        const module = moduleOf(id)
        if (!module || turnOf(module) !== enforce || !isCode(details)) return undefined
        if (details.moduleType?.startsWith('ts')) module.extension = `.${details.moduleType}`
        return compileModule({ ...build, context: this }, module, text)
      },
    }
    return { name, enforce, transform }
  }

  const early = {
    ...pluginAt('pre', 'tersetype'),
    // Without it, Rollup refuses its cache to two plugins of one name.
    cacheKey: 'tersetype',
    async buildStart(this: Context, input?: { plugins?: { name?: string }[] }): Promise<void> {
      hasTypeChecker = !!input?.plugins?.some((one) => TYPE_CHECKERS.includes(one?.name ?? ''))
      // A caller may hand Rollup the cache of a build that had other options.
      const fingerprint = fingerprintOf(build.options)
      isCacheStale = this.cache?.get('fingerprint') !== fingerprint
      this.cache?.set('fingerprint', fingerprint)
      await expectParser(this)
    },
    shouldTransformCachedModule: (): true | null => isCacheStale || null,
  }
  return [early, pluginAt('post', 'tersetype:generated')]
}

/** Rollup and Rolldown do not know `enforce`: they take the order from the hook. */
export function withOrder(plugin: Plugin): Plugin {
  const transform = { ...plugin.transform, order: plugin.enforce }
  return { ...plugin, transform }
}
