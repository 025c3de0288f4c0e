import type { Facts } from './facts.ts'
import type { Outcome } from './outcome.ts'

/** A tsconfig as it is now, in either generation of TypeScript. */
export interface Project {
  configFile: string
  fileNames: readonly string[]
  /** Undefined where the tsconfig has no `references`. */
  references: readonly { path: string; circular?: boolean | undefined }[] | undefined
  hasErrors: boolean
  options: { incremental?: unknown; composite?: unknown; preserveWatchOutput?: unknown }
  /** Where `tsc --build` would put its .tsbuildinfo. */
  recordFile: string
  /** What reading the tsconfig asked of the disk. `build` adds to it. */
  facts: Facts
  /** With an `earlier`, the outcome may have only the files that changed since that state. */
  build(earlier?: Earlier): Outcome
}

export interface Earlier {
  /** That of the last outcome, if there was one and its output is still there. */
  state: string | undefined
}

export interface Toolchain {
  read(configFile: string): Project
  close(): void
}
