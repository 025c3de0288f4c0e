import { extname } from 'node:path'

export interface Source {
  /** A component reaches us as a script only after its framework's plugin has compiled it. */
  kind: 'script' | 'component'
  path: string
  /** The extension that says what syntax the text has. */
  extension: string
}

export const scriptExtension = /\.(?:[cm]?[jt]s|[jt]sx)$/

/**
 * Reads a bundler's module id, a path with an optional query. It gives undefined for what is not
 * the project's own code: dependencies, virtual modules, styles, and scripts imported as assets.
 */
export function sourceOf(id: string): Source | undefined {
  const [path = '', search = ''] = id.split('?', 2)
  const query = new URLSearchParams(search)
  if (path.startsWith('\0') || /[\\/]node_modules[\\/]/.test(path)) return undefined
  if (query.has('raw') || query.has('url')) return undefined
  if (scriptExtension.test(path)) return { kind: 'script', path, extension: extname(path) }

  const extension = scriptExtension.exec(search)?.[0] ?? `.${query.get('lang') ?? 'js'}`
  if (query.has('html-proxy') && scriptExtension.test(search)) {
    return { kind: 'script', path, extension }
  }
  const isScriptOfComponent =
    /\.(?:vue|svelte)$/.test(path) && (query.get('type') ?? 'script') === 'script'
  return isScriptOfComponent ? { kind: 'component', path, extension } : undefined
}
