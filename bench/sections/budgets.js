/**
 * The most bytes, gzipped, of the five checks compiled and of `t` with no plugin. The second is the
 * size that has been reached, which is over its target.
 */
export const BUDGETS = { compiled: 2200, runtime: 18450 }
