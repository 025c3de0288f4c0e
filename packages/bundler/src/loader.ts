import { mayConcernUs } from '../../compiler/src/source/compile-file.ts'
import { manifest } from '../../plugin/src/manifest.ts'
import { buildWith, compileModule } from './compile-module.ts'
import { expectParser } from './load-parsers.ts'
import { cachesOnDisk, findTypeChecker, isLoader, TURN } from './loader-context.ts'
import type { LoaderContext, Turn } from './loader-context.ts'
import { moduleOf, type Module } from './module-id.ts'
import { compose, composeWithOwn } from './source-maps.ts'
import { withoutFrames } from './user-error.ts'

/** None for an asset: `new URL('./a.js', import.meta.url)`, or `with { type: 'text' }`. */
function moduleIn(context: LoaderContext): Module | undefined {
  const { _module, loaders, resourcePath, resourceQuery = '' } = context
  const isAsset =
    !(_module?.type ?? 'javascript').startsWith('javascript') ||
    loaders.some((one) => isLoader(one, 'raw-loader'))
  return isAsset ? undefined : moduleOf(resourcePath + resourceQuery)
}

/** A loader that the user has listed is on its own with the host's cache. */
function mindCache(context: LoaderContext): void {
  context.addDependency(manifest().path)
  // A cache on disk knows a loader's options only by their place in the configuration.
  const options = context._compiler?.options
  if (options && cachesOnDisk(options).length > 0) context.cacheable(false)
}

async function load(
  context: LoaderContext,
  content: string | Buffer,
  earlier: unknown,
): Promise<[code: string, map: unknown] | undefined> {
  const { [TURN]: turn, ...options } = context.getOptions()
  const build = { ...buildWith(options), root: context.rootContext ?? process.cwd() }
  const module = moduleIn(context)
  const text = module ? content.toString().replace(/^\ufeff/, '') : ''
  if (!module || !mayConcernUs(text)) return undefined

  const checker = findTypeChecker(context)
  const due: Turn = module.kind === 'script' && checker < 0 ? 'pre' : 'post'
  if (turn && turn !== due) return undefined
  if (checker >= 0 && checker < context.loaderIndex) {
    const advice = 'List it before ts-loader in "use", so that it runs after it.'
    throw withoutFrames(
      new Error(`ts-loader would check the types of tersetype/loader's guards. ${advice}`),
    )
  }
  if (!turn) mindCache(context)

  await expectParser()
  const result = compileModule(build, module, text)
  if (!result) return undefined
  if (context.sourceMap === false) return [result.code, undefined]
  // Turbopack, SWC and Babel follow a script's own map only if they are handed no other.
  const map = earlier ? compose(result.map, earlier) : composeWithOwn(result.map, text, module.path)
  return [result.code, map]
}

/** Compiles tersetype's checks in any tool that runs webpack's loaders, Turbopack among them. */
export default function tersetype(
  this: object,
  content: unknown,
  map?: unknown,
  meta?: unknown,
): void {
  const context = this as LoaderContext
  const done = context.async()
  const given = content as string | Buffer
  // `meta` may hold a syntax tree, which is true only of the text that came with it.
  load(context, given, map).then(
    (result) => (result ? done(null, ...result) : done(null, given, map, meta)),
    done,
  )
}

/** What is not code, such as an image, then passes through as the bytes that it is. */
export const raw = true

/** Changes places with a type checker that would run after us. Only webpack allows it. */
export function pitch(this: object): void {
  const context = this as LoaderContext
  const { loaders, loaderIndex, _compiler } = context
  const checker = findTypeChecker(context)
  if (checker < 0 || checker > loaderIndex || context.getOptions()[TURN]) return
  if (_compiler && !('rspack' in _compiler)) {
    loaders.splice(checker, 0, ...loaders.splice(loaderIndex, 1))
  }
}
