// Runs the examples under docs/migrating/ against the built package.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { outcome } from './aproba/cases.js'

const root = new URL('../../../', import.meta.url)
const require = createRequire(new URL('package.json', root))
const libraries = Object.keys(require('tersetype/package.json').exports)
  .filter((path) => /^\.\/compat\/[^/]+$/.test(path))
  .map((path) => path.replace('./compat/', ''))

/** Turns the comments `// => value` and `// throws: message` into assertions, and runs the rest. */
function run(example) {
  const source = example
    .replace(/^(.+) \/\/ => (.+)$/gm, ';expect($1).toEqual($2)')
    .replace(
      /^(.+) \/\/ throws: (.+)$/gm,
      (_, call, message) =>
        `;expect(outcome(() => ${call})?.message).toBe(${JSON.stringify(message)})`,
    )
  expect(source).not.toMatch(/\/\/ (=>|throws)/)
  expect(source).not.toBe(example)
  const { code } = transformSync(source, { format: 'cjs', target: 'es2022', keepNames: true })
  compileFunction(code, ['require', 'expect', 'outcome'])(require, expect, outcome)
}

describe.each(libraries)('%s', (library) => {
  const section = readFileSync(new URL(`docs/migrating/${library}.md`, root), 'utf8')

  test('has its change of import, and an example', () => {
    expect(section).toMatch(new RegExp(`^\\+ .*'tersetype/compat/${library}'`, 'm'))
    expect(section).toMatch(new RegExp(`^import .* from 'tersetype/compat/${library}'$`, 'm'))
  })

  test('has examples that do what they say', () => {
    for (const [, example] of section.matchAll(/^```js\n(.*?)^```/gms)) run(example)
  })
})
