// The plugin for webpack and Rspack: it lists our loader, and keys their caches.
import { createRequire } from 'node:module'
import { fingerprintOf } from '../../plugin/src/caches.ts'
import { manifest } from '../../plugin/src/manifest.ts'
import { buildWith, takes, type Build, type PluginOptions } from './compile-module.ts'
import { expectParser } from './load-parsers.ts'
import { cachesOnDisk, TURN, type Compiler, type Turn } from './loader-context.ts'
import { moduleOf } from './module-id.ts'

export interface WebpackPlugin {
  apply(compiler: object): void
}

interface Request {
  resource?: string
  resourceQuery?: string
}

function ruleFor(build: Build, enforce: Turn): object {
  const loader = createRequire(manifest().path).resolve('tersetype/loader')
  // A loader that writes requests of its own, as Vue's does, finds the options again by this name.
  const ident = `tersetype-${enforce}-${fingerprintOf(build.options)}`
  const options = { ...build.options, [TURN]: enforce }

  function use({ resource, resourceQuery = '' }: Request): object[] {
    const module = resource ? moduleOf(resource.replace(/\?.*/, '') + resourceQuery) : undefined
    if (!module || !takes(build, module)) return []
    // A script may be due at either turn: only the loader can see whether its types will be checked.
    return module.kind === 'script' || enforce === 'post' ? [{ loader, ident, options }] : []
  }
  return { enforce, use }
}

export function rulesPlugin(options: PluginOptions | undefined): WebpackPlugin {
  const given = buildWith(options)
  return {
    apply(host): void {
      const compiler = host as Compiler
      const build = { ...given, root: compiler.context }
      // First in the list is last to run among its kind, so a map from source-map-loader reaches us.
      compiler.options.module.rules.unshift(ruleFor(build, 'pre'), ruleFor(build, 'post'))
      for (const cache of cachesOnDisk(compiler.options)) {
        cache.version = `${cache.version ?? ''} tersetype ${fingerprintOf(build.options)}`
      }
      // A missing parser is then reported once, not once for each file.
      compiler.hooks.beforeCompile.tapPromise('tersetype', () => expectParser())
    },
  }
}
