// What webpack, Rspack and Turbopack tell a loader. Turbopack tells the least.

export interface Cache {
  type?: string
  version?: string
}

export interface Compiler {
  context: string
  options: {
    cache?: Cache | boolean
    /** Rspack 1 has its cache here. */
    experiments?: { cache?: Cache | boolean }
    module: { rules: unknown[] }
    plugins?: unknown[]
  }
  hooks: { beforeCompile: { tapPromise(name: string, run: () => Promise<void>): void } }
}

export interface ChainedLoader {
  path: string
  options?: { transpileOnly?: boolean; happyPackMode?: boolean }
}

export interface LoaderContext {
  resourcePath: string
  resourceQuery?: string
  rootContext?: string
  sourceMap?: boolean
  /** They run from the last to the first. */
  loaders: ChainedLoader[]
  loaderIndex: number
  _module?: { type?: string }
  _compiler?: Partial<Compiler>
  getOptions(): Record<string, unknown>
  cacheable(isCacheable: boolean): void
  addDependency(path: string): void
  async(): (error: unknown, content?: string | Buffer, map?: unknown, meta?: unknown) => void
}

/** The plugin lists the loader twice, and tells each by this option which it is. */
export const TURN = 'tersetype:turn'
export type Turn = 'pre' | 'post'

export function cachesOnDisk({ cache, experiments }: Compiler['options']): Cache[] {
  return [cache, experiments?.cache].filter(
    (one): one is Cache => typeof one === 'object' && /^(filesystem|persistent)$/.test(one.type!),
  )
}

export function isLoader({ path }: ChainedLoader, name: string): boolean {
  // An alias is likely to start with the name too.
  return !!path
    .split(/node_modules[\\/]/)
    .slice(1)
    .at(-1)
    ?.startsWith(name)
}

/** The index of a loader that checks the types of the text that it is handed, or else -1. */
export function findTypeChecker({ loaders, _compiler }: LoaderContext): number {
  // ts-loader leaves the checking to this plugin, which reads the files from disk.
  const isForked = _compiler?.options?.plugins?.some(
    (one) => one?.constructor?.name === 'ForkTsCheckerWebpackPlugin',
  )
  return loaders.findIndex((one) => {
    const { transpileOnly = isForked, happyPackMode } = one.options ?? {}
    return isLoader(one, 'ts-loader') && !transpileOnly && !happyPackMode
  })
}
