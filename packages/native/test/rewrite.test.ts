// What can go wrong only where text is rewritten, not a tree.
import { afterAll, expect, test } from 'vitest'
import { compile, run } from '../../../fixtures/modes.ts'
import { closeApi, typescript7 } from './typescript-7.ts'

afterAll(closeApi)

const on7 = (options, rest) => ({ typescript: typescript7(options), ...rest })
const HEAD = `import { t, params } from 'tersetype'\n`

test.each([
  `let n = 1\nt(n + 1, 'n')\nexport default n`,
  `let n = 0\nif (n) t(n + 1, 'n')\nelse n++\nexport default n`,
  `let n = 2\nn = n\nt(n - 1, 'n').toFixed()\nexport default n - 1`,
  `export default t(3 - 2, 'n') * 2 - 1`,
  `export default (() => t({ a: 1 }.a, 'n'))()`,
  `const n = 1\nexport default (() => { return t(\n// why\nn, 'n') })()`,
  `export default t(1, // why\n'n', // and\n) // no end of line`,
  `class A { a = 1\n@params('n') ['m'](n) {}\nb = 1\n@params('n') *g(n) {} }\nexport default new A().a`,
  `@params('n') class A { n; constructor(n) { 'use strict'\nt(n, 'n'); this.n = n } }\nexport default new A(1).n`,
  `@params(['n', (n) => t(n, 'i')]) class A { constructor(public n) {t(n, 'n')} }\nexport default new A(1).n`,
  `function f() { const n = 1\nconst { is } = require('tersetype')\n;[n].map((v) => is(v, 'n'))\nreturn n }\nexport default f()`,
])('%j keeps its meaning', (body) => {
  for (const checks of ['throw', 'warn', 'strip']) {
    expect(run(HEAD + body, 'runtime', on7({ checks })).default).toBe(1)
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true }
    expect(run(HEAD + body, 'runtime', on7({ checks }, { compilerOptions })).default).toBe(1)
  }
})

test.each([
  [`import { is, configure, type } from 'tersetype'`, `import { configure } from 'tersetype'`],
  [`import { configure, type, is, } from 'tersetype'`, `import { configure } from 'tersetype'`],
  [`const { is, type, configure } = require('tersetype')`, `const { configure } = require`],
  [`const a = 1, { is, type } = require('tersetype'), configure = 2`, `const a = 1, configure = 2`],
  [`import { is, type } from 'tersetype'`, `export {}`],
])('in JavaScript, %j loses what has no use', (head, left) => {
  const source = `${head}\nis(configure, 'f')`
  const code = compile(source, 'runtime', on7({}, { fileName: 'a.js', module: 'esm' }))
  expect(code).toContain(left)
})

test('under verbatimModuleSyntax no empty import is left', () => {
  const source = `import { is, type Infer } from 'tersetype'\nis(1 as Infer<'n'>, 'n')`
  const settings = { module: 'esm', compilerOptions: { verbatimModuleSyntax: true } }
  expect(compile(source, 'runtime', on7({}, settings))).not.toContain('tersetype')
})
