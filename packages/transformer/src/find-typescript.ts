import { createRequire } from 'node:module'
import type * as ts from 'typescript'
import type { TypeScript } from './typescript.ts'

const ADVICE =
  'tersetype/transformer needs TypeScript 5.9 or 6: npm install --save-dev typescript@6'

/**
 * The copy that made a context, or else the project's own. A project can hold several versions,
 * and each numbers the kinds of node in its own way.
 */
export function findTypeScript(context?: ts.TransformationContext): TypeScript {
  const require = createRequire(import.meta.url)
  for (const [path, module] of Object.entries(require.cache ?? {})) {
    const loaded = /typescript\.js$/.test(path) ? (module?.exports as TypeScript) : undefined
    if (loaded?.factory && loaded.factory === (context ?? loaded).factory) return loaded
  }
  let own: TypeScript
  try {
    own = require('typescript') as TypeScript
  } catch (cause) {
    throw new Error(ADVICE, { cause })
  }
  // Version 7 runs no transformers.
  if (!own.factory) throw new Error(ADVICE)
  return own
}
