// Hidden, so that Object.keys(require(...)) shows what the default export itself has. A name that
// the default export already has is left as it is.
const epilogue = `
const moduleValue = exports.default;
for (const name of Object.getOwnPropertyNames(exports)) {
  if (!Object.hasOwn(moduleValue, name)) {
    Object.defineProperty(moduleValue, name, { value: exports[name], writable: true, configurable: true });
  }
}
module.exports = moduleValue;
`

/**
 * Makes `require()` of an entry point with a default export give that export, with `default`,
 * `__esModule` and the named exports on it.
 * @type {import('rollup').OutputPlugin}
 */
export const defaultAsModule = {
  name: 'default-as-module',
  renderChunk: (code, { isEntry, exports }) =>
    isEntry && exports.includes('default') ? `${code}\n${epilogue}` : null,
}
