import type { Issue } from './issue.ts'

export interface Settings {
  /** Whether messages show the value that failed. */
  previews?: boolean
  /** Words the issues that have no message of their own. `null` brings the default ones back. */
  messages?: ((issue: Issue) => string | undefined) | null
}

/** Settings live on the global object, so that every copy of the package reads the same ones. */
export const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for('tersetype')

export interface Shared {
  [SETTINGS]?: Settings
}
