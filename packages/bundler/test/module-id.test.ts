import { expect, test } from 'vitest'
import { sourceOf } from '../src/module-id.ts'

test.each([
  ['/app/a.js', 'script', '.js'],
  ['/app/a.cts', 'script', '.cts'],
  ['C:\\app\\a.tsx', 'script', '.tsx'],
  ['/app/a.ts?worker_file&type=module', 'script', '.ts'],
  ['/app/counter.svelte.ts', 'script', '.ts'],
  ['/app/index.html?html-proxy&index=0.js', 'script', '.js'],
  ['/app/A.vue', 'component', '.js'],
  ['/app/A.vue?vue&type=script&setup=true&lang.tsx', 'component', '.tsx'],
  ['/app/A.vue?vue&type=script&lang=ts', 'component', '.ts'],
  ['/app/A.svelte', 'component', '.js'],
])('%s is a %s with the syntax of %s', (id, kind, extension) => {
  expect(sourceOf(id)).toEqual({ kind, path: id.split('?')[0], extension })
})

test.each([
  '/app/node_modules/a/index.js',
  'C:\\app\\node_modules\\a\\index.js',
  '\0virtual.js',
  '/app/a.js?raw',
  '/app/a.js?url',
  '/app/a.json',
  '/app/index.html?html-proxy&index=0.css',
  '/app/A.vue?vue&type=style&index=0&lang.css',
  '/app/A.svelte?svelte&type=style&lang.css',
])('%j is not compiled', (id) => {
  expect(sourceOf(id)).toBeUndefined()
})
