import { extname } from 'node:path'

export interface Module {
  /**
   * A script is read as it was written. Anything else, such as a component or a virtual module,
   * is read once other plugins have made a script of it. To rewrite a component's own text
   * instead would drop an import that only its template uses.
   */
  kind: 'script' | 'generated'
  path: string
  /** The extension that says what syntax the text has. */
  extension: string
}

export const scriptExtension = /\.(?:[cm]?[jt]s|[jt]sx)$/

/** What esbuild and Bun call the loader of a script, and Rolldown its module type. */
export const SCRIPT_LOADER = /^[jt]sx?$/

/** These stay what they are to the end of a build, or hold no code. */
const NO_CODE = /\.(?:d\.[cm]?ts|json5?|html?|css|less|s[ac]ss|styl|stylus|pcss|postcss|wasm)$/

/** A `#` may be part of a name, as in `C#/a.js` and `#a.js`. After an extension it starts a fragment. */
const ID = /^\0?(?<path>[^?]*?\.\w+(?=#[^/\\]*$)|[^?]*)(?:\?(?<search>[^#]*))?/

/**
 * Reads a bundler's module id: a path, perhaps with a query and a fragment. It gives undefined for
 * what is not code: styles, data, and scripts that are imported as assets.
 */
export function moduleOf(id: string): Module | undefined {
  const { path = '', search = '' } = ID.exec(id)!.groups!
  const query = new URLSearchParams(search)
  if (query.has('raw') || query.has('url') || query.get('type') === 'style') return undefined

  const extension = scriptExtension.exec(search)?.[0]
  if (query.has('html-proxy')) return extension ? { kind: 'script', path, extension } : undefined
  if (NO_CODE.test(path) || NO_CODE.test(search)) return undefined
  if (scriptExtension.test(path)) return { kind: 'script', path, extension: extname(path) }
  return { kind: 'generated', path, extension: extension ?? `.${query.get('lang') ?? 'js'}` }
}
