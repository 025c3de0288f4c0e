// The options `include` and `exclude`.
import { isAbsolute, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import type { Options, Patterns } from '../../compiler/src/options.ts'

/** Takes a path with forward slashes. */
type Matcher = (path: string) => boolean

const NODE_MODULES = /(?:^|\/)node_modules\//
/** Where pnpm puts its copy of a package of the workspace. A tarball is someone else's package. */
const INJECTED = /\/\.pnpm\/(?:[^/]*@)?file\+(?![^/]*\.tgz)[^/]*\/node_modules\//

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

const globs = new Map<string, Matcher>()

/**
 * A glob that names a folder takes in all below it, as in a tsconfig. It also matches as plain
 * text, since frameworks name folders `[id]` and `(shop)`.
 */
function matcherFor(glob: string): Matcher {
  if (globs.has(glob)) return globs.get(glob)!
  const stem = glob.replace(/^\.(?:\/|$)|\/$/g, '')
  const isMatch = picomatch(stem ? [stem, `${stem}/**`] : '**', { dot: true, windows: false })
  const matcher: Matcher = (path) => isMatch(path) || path.startsWith(`${stem}/`)
  globs.set(glob, matcher)
  return matcher
}

function matches(patterns: Patterns, absolute: string, root: string): boolean {
  const [path, near] = [withSlashes(absolute), withSlashes(relative(root, absolute))]
  // A package is known by its name, wherever the package manager has put it.
  const inPackage = NODE_MODULES.test(near) ? [near.slice(near.lastIndexOf('node_modules/'))] : []
  return [patterns].flat().some((pattern) => {
    // Unlike `test`, `search` keeps no state.
    if (typeof pattern !== 'string') return path.search(pattern) >= 0
    if (isAbsolute(pattern)) {
      // The second is for a root whose name has the signs of a glob.
      const fromRoot = withSlashes(relative(root, pattern))
      return matcherFor(withSlashes(pattern))(path) || matcherFor(fromRoot)(near)
    }
    // `**` does not match `..`, yet a glob that starts with it is meant to match anywhere.
    const anywhere = pattern.startsWith('**') ? [near.replace(/^(?:\.\.\/)+/, '')] : []
    return [near, ...inPackage, ...anywhere].some((one) => matcherFor(pattern)(one))
  })
}

/** Whether the options let a file be compiled. Globs start from `root`, the project's folder. */
export function isSelected({ include, exclude }: Options, file: string, root: string): boolean {
  const path = resolve(root, file)
  return (!include || matches(include, path, root)) && !(exclude && matches(exclude, path, root))
}

/** Whether a file belongs to a package that was installed, and not written in this workspace. */
function isInstalled(file: string, root: string): boolean {
  const path = withSlashes(resolve(root, file))
  const near = withSlashes(relative(root, path))
  // The project itself may lie in a node_modules, and be built by an install script.
  if (!NODE_MODULES.test(near.startsWith('../') ? path : near)) return false
  const injected = INJECTED.exec(path)
  return !injected || NODE_MODULES.test(path.slice(injected.index + injected[0].length))
}

/**
 * The same for a bundler, which hands over its dependencies too. Those are left out unless
 * `include` names them: they may be written for another version, and their checks are their own.
 */
export function isSelectedInBundle(options: Options, file: string, root: string): boolean {
  return (!!options.include || !isInstalled(file, root)) && isSelected(options, file, root)
}
