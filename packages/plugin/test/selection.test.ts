import { expect, test } from 'vitest'
import { readOptions } from '../../compiler/src/options.ts'
import { fingerprintOf } from '../src/caches.ts'
import { isSelected, isSelectedInBundle } from '../src/selection.ts'

const root = '/repo/app (new)'
const store = '/repo/node_modules/.pnpm'

test.each([
  [true, {}, 'src/a.ts'],
  [true, { include: 'src' }, 'src/deep/.a.ts'],
  [true, { include: './src/' }, 'src/a.ts'],
  [true, { include: '.' }, 'src/a.ts'],
  [false, { include: 'src' }, 'src2/a.ts'],
  [false, { include: 'src/*.ts' }, 'src/deep/a.ts'],
  [true, { include: ['lib', 'src/**/*.{ts,tsx}'] }, 'src/deep/a.tsx'],
  [true, { include: '../shared' }, '/repo/shared/a.ts'],
  [false, { include: 'shared' }, '/repo/shared/a.ts'],
  [true, { include: '**/shared/**' }, '/repo/shared/a.ts'],
  [true, { include: '/repo/shared' }, '/repo/shared/a.ts'],
  [true, { include: '/repo' }, 'src/a.ts'],
  [true, { include: `${root}/src/*.ts` }, 'src/a.ts'],
  [true, { include: 'app/[id]/page.ts' }, 'app/[id]/page.ts'],
  [true, { include: 'app/(shop)' }, 'app/(shop)/page.ts'],
  [true, { exclude: '**/repo/**' }, 'src/a.ts'],
  [false, { exclude: '**/*.test.ts' }, 'a.test.ts'],
  [false, { include: 'src', exclude: 'src/old' }, 'src/old/a.ts'],
  [false, { exclude: /\/old\//g }, 'src/old/a.ts'],
  [true, { exclude: [] }, 'src/a.ts'],
  [true, { include: 'node_modules/@a/b' }, `${store}/@a+b@1.0.0/node_modules/@a/b/dist/a.js`],
])('it is %s that %o takes %s', (expected, given, file) => {
  const options = readOptions(given)
  expect([isSelected(options, file, root), isSelectedInBundle(options, file, root)]).toEqual([
    expected,
    expected,
  ])
})

test.each([
  [false, 'node_modules/b/a.js'],
  [false, `${store}/b@1.0.0/node_modules/b/a.js`],
  [false, `${store}/b@file+vendor+b-1.0.0.tgz/node_modules/b/a.js`],
  [true, `${store}/b@file+packages+b_react@19.0.0/node_modules/b/a.js`],
  [true, `${store}/@a+b@file+packages+b/node_modules/@a/b/a.js`],
  [false, `${store}/b@file+packages+b/node_modules/b/node_modules/c/a.js`],
])('it is %s that a bundler compiles %s unasked', (expected, file) => {
  expect(isSelectedInBundle(readOptions({ exclude: 'test' }), file, root)).toBe(expected)
  expect(isSelected(readOptions(), file, root)).toBe(true)
})

test('a project that is built inside a node_modules is compiled, and its neighbours are not', () => {
  const takes = (file) => isSelectedInBundle(readOptions(), file, '/x/node_modules/app')
  expect(['src/a.js', '../b/a.js', 'node_modules/b/a.js'].map(takes)).toEqual([true, false, false])
})

test.each([
  [{ exlude: 'a' }, '"exlude" for tersetype. Did you mean "exclude"?'],
  [{ include: 1 }, '"include" for tersetype: expected a glob or a RegExp, got 1.'],
  [{ exclude: ['a', ''] }, '"exclude" for tersetype: expected a glob or a RegExp, got "".'],
  [{ exclude: () => true }, 'expected a glob or a RegExp, got function.'],
  [{ include: ['src', '!src/old'] }, 'expected a glob with no "!" before it, got "!src/old".'],
  [{ include: [] }, 'an empty list matches no file.'],
])('%o is refused', (given, message) => {
  expect(() => readOptions(given)).toThrow(message)
})

test('options that differ have different fingerprints', () => {
  const all = [{}, { checks: 'strip' }, { exclude: /a/ }, { exclude: /b/ }, { exclude: '/a/' }]
  const fingerprints = all.map((one) => fingerprintOf(readOptions(one)))
  expect(new Set(fingerprints).size).toBe(all.length)
  expect(fingerprintOf(readOptions({ checks: 'throw' }))).toBe(fingerprints[0])
})
