/** The most bytes, gzipped, of the five checks compiled and of `t` with no plugin. */
export const BUDGETS = { compiled: 1900, runtime: 4000 }
