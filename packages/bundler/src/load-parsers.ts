// Both parsers are optional peers, and each is loaded only when it is needed.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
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

async function importOxc(): Promise<Parser | undefined> {
  const path = find('oxc-parser')
  try {
    const parser = path && oxcPackageParser((await import(pathToFileURL(path).href)) as OxcPackage)
    return parser && isRecent(parser) ? parser : undefined
  } catch {
    // It may be here for another tool, with no binary for this platform.
    return undefined
  }
}

/** Babel's parser loads in a fraction of the time of all of `@babel/core`. */
async function importBabel(): Promise<Parser | undefined> {
  const core = find('@babel/core/package.json')
  const path = core && find('@babel/parser', core)
  return path ? babelParser((await import(pathToFileURL(path).href)) as BabelPackage) : undefined
}

let [oxc, babel]: (Promise<Parser | undefined> | undefined)[] = []

/** The parsers that are there, the fastest first. Only Babel's reads Flow. */
export async function* parsersFor(host: HostContext = {}): AsyncGenerator<Parser> {
  const isRolldown = host.meta?.rolldownVersion && host.parse
  const first = isRolldown ? oxcParser(host.parse!.bind(host)) : await (oxc ??= importOxc())
  if (first) yield first
  const second = await (babel ??= importBabel())
  if (second) yield second
  if (first || second) return
  throw withoutFrames(
    new Error(
      'tersetype needs @babel/core to compile checks here: run "npm install --save-dev @babel/core". The faster oxc-parser will do as well.',
    ),
  )
}
