// Both parsers are optional peers, and each is loaded only when it is needed.
import { createRequire } from 'node:module'
import { babelParser, oxcPackageParser, oxcParser } from './parsers.ts'
import type { BabelPackage, OxcOptions, OxcPackage, Parser } from './parsers.ts'
import { withoutFrames } from './user-error.ts'

/** The `this` of a plugin's hook. */
export interface HostContext {
  meta?: { rolldownVersion?: string }
  parse?(text: string, options: OxcOptions): unknown
}

/** The path of a package, which may be one that another depends on. */
function find(name: string, from: string = import.meta.url): string | undefined {
  try {
    return createRequire(from).resolve(name)
  } catch {
    return undefined
  }
}

/** Early releases had other options, another tree, or positions in bytes. */
function isRecent(parser: Parser): boolean {
  const [statement] = parser('"é".b as c', '.ts').body as { end?: number; expression?: object }[]
  return statement?.end === 10 && JSON.stringify(statement).includes('"MemberExpression"')
}

function oxcOf(load: () => unknown): Parser | undefined {
  try {
    const parser = oxcPackageParser(load() as OxcPackage)
    return isRecent(parser) ? parser : undefined
  } catch {
    // It may be missing, or be here for another tool, with no binary for this platform.
    return undefined
  }
}

/** Babel's parser loads in a fraction of the time of all of `@babel/core`. */
function loadBabel(): Parser | undefined {
  const core = find('@babel/core/package.json')
  const path = core && find('@babel/parser', core)
  return path ? babelParser(createRequire(path)(path) as BabelPackage) : undefined
}

/** Each is null once it is known to be missing. */
let oxc: Parser | null | undefined
let babel: Parser | null | undefined

/**
 * The parsers that are there, the fastest first. Only Babel's reads Flow. They are loaded with
 * `require`, since Bun cannot wait for a plugin while a program requires a file.
 */
export function* parsersFor(host: HostContext = {}): Generator<Parser> {
  const isRolldown = host.meta?.rolldownVersion && host.parse
  if (!isRolldown && oxc === undefined) {
    oxc = oxcOf(() => createRequire(import.meta.url)('oxc-parser')) ?? null
  }
  const first = isRolldown ? oxcParser(host.parse!.bind(host)) : oxc
  if (first) yield first
  if (babel === undefined) babel = loadBabel() ?? null
  if (babel) yield babel
  if (first || babel) return
  throw withoutFrames(
    new Error(
      'tersetype needs @babel/core to compile checks here: run "npm install --save-dev @babel/core". The faster oxc-parser will do as well.',
    ),
  )
}

/** Rejects if there is no parser. Before Node 20.19 and 22.12, only this can load Oxc's. */
export async function expectParser(host?: HostContext): Promise<void> {
  if (oxc === undefined && !process.features.require_module) {
    // webpack's cache reads this file, and warns of an import that is not a plain string.
    const loaded: unknown = await import('oxc-parser').catch(() => undefined)
    oxc = oxcOf(() => loaded) ?? null
  }
  parsersFor(host).next()
}
