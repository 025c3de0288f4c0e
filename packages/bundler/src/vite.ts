import { fingerprintOf } from '../../plugin/src/caches.ts'
import { buildWith, type Build, type PluginOptions } from './compile-module.ts'
import { pluginsFor, withOrder } from './hooks.ts'
import type { HostContext } from './load-parsers.ts'

interface ResolvedConfig {
  root: string
  oxc?: false | { decorator?: { emitDecoratorMetadata?: boolean } }
}

interface VitestContext {
  vitest: { config: { coverage?: { enabled?: boolean } } }
  defineCacheKeyGenerator?(keyOf: () => string): void
  experimental_defineCacheKeyGenerator?(keyOf: () => string): void
}

/**
 * The dev server bundles packages ahead, without the project's plugins, and some of those may be
 * ours to compile. It keeps the result for as long as the names of these plugins stay the same.
 */
function forPackages(build: Build): object {
  const [early] = pluginsFor(build)
  const name = `tersetype:${fingerprintOf(build.options)}`
  // Its scan of the project's own files runs these plugins too, and must not end at a mistake.
  const filter = { ...early.transform.filter, id: /node_modules/ }
  const transform = { ...early.transform, filter }
  return { rolldownOptions: { plugins: [withOrder({ ...early, name, transform })] } }
}

/** Compiles tersetype's checks in Vite's build, its dev server and Vitest. */
export default function tersetype(options?: PluginOptions): { name: string }[] {
  const lowering = { emitsMetadata: false, isCounted: false }
  const build = { ...buildWith(options), lowering }
  const [early, late] = pluginsFor(build)
  const hooks = {
    config(this: HostContext | undefined): object {
      const packages = this?.meta?.rolldownVersion ? forPackages(build) : {}
      // The dev server scans the sources as written, so it would meet this import late, and reload.
      return { optimizeDeps: { include: ['tersetype/internal'], ...packages } }
    },
    configureVitest(context: VitestContext): void {
      lowering.isCounted = !!context.vitest.config.coverage?.enabled
      const addKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
      const fingerprint = fingerprintOf(build.options)
      addKey?.(() => fingerprint)
    },
    configResolved({ root, oxc }: ResolvedConfig): void {
      build.root = root
      lowering.emitsMetadata = !!oxc && !!oxc.decorator?.emitDecoratorMetadata
    },
  }
  return [{ ...early, ...hooks }, late]
}
