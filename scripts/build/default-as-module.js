// ts-jest spreads a transformer's module, so the exports must stay enumerable.
const visibly = `
module.exports = Object.defineProperties(exports.default, Object.getOwnPropertyDescriptors(exports));
`

// A replacement's Object.keys(require(...)) must show what its original's does. A name that the
// default export already has is left as it is, and a string can be given none.
const hidden = `
const moduleValue = exports.default;
for (const name of Object.getOwnPropertyNames(exports)) {
  if (typeof moduleValue !== 'string' && !Object.hasOwn(moduleValue, name)) {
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
  renderChunk(code, { isEntry, exports, name }) {
    if (!isEntry || !exports.includes('default')) return null
    return `${code}\n${name.startsWith('packages/compat/') ? hidden : visibly}`
  },
}
