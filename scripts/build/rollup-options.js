import { isAbsolute } from 'node:path'

/** @import { InputOptions } from 'rollup' */

/** @type {InputOptions} */
export const sharedOptions = {
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  onwarn(warning) {
    // Recursive descent over several files is a cycle by nature.
    if (warning.code === 'CIRCULAR_DEPENDENCY') return
    // `tersetype/jit` has nothing to declare.
    if (warning.code !== 'EMPTY_BUNDLE') console.warn(warning.message)
  },
}
