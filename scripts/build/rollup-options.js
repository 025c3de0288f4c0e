import { isAbsolute } from 'node:path'

/** @import { InputOptions, RollupOutput } from 'rollup' */

/** @type {InputOptions} */
export const sharedOptions = {
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  onwarn(warning) {
    // Recursive descent over several files is a cycle by nature.
    if (warning.code !== 'CIRCULAR_DEPENDENCY') console.warn(warning.message)
  },
}

/**
 * @param {RollupOutput} result
 * @returns {[string, string][]}
 */
export function filesOf({ output }) {
  return output.flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file.code]] : []))
}
