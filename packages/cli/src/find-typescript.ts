import { createRequire } from 'node:module'
import { Refusal } from './refusal.ts'

export interface Installed {
  /** Whether it is version 7 or later, which is a program of its own with no transformers. */
  isNative: boolean
  version: string
  /** Finds the files of that very copy. */
  require: NodeJS.Require
}

function versionAt(require: NodeJS.Require): string | undefined {
  try {
    return (require('typescript/package.json') as { version: string }).version
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined
    throw error
  }
}

/** The TypeScript nearest to the tsconfig, or else the one beside this package. */
export function findTypeScript(configFile: string): Installed {
  const require = [configFile, import.meta.url].map((from) => createRequire(from)).find(versionAt)
  const advice = 'run "npm install --save-dev typescript@latest".'
  if (!require) throw new Refusal(`build needs TypeScript: ${advice}`)

  const version = versionAt(require)!
  const [major = 0, minor = 0] = version.split('.').map(Number)
  // 7.0 has only an earlier form of the API, under "unstable".
  if (major < 5 || (major === 5 && minor < 9) || (major === 7 && minor < 1)) {
    throw new Refusal(`build needs TypeScript 5.9, 6, or 7.1 or later, not ${version}: ${advice}`)
  }
  return { isNative: major >= 7, require, version }
}
