export interface Settings {
  /** Whether messages show the value that failed. */
  previews?: boolean
}

/** Settings live on the global object, so that every copy of the package reads the same ones. */
export const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for('tersetype')

export interface Shared {
  [SETTINGS]?: Settings
}
