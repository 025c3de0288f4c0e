import { expect, test } from 'vitest'
import { moduleOf } from '../src/module-id.ts'

test.each([
  ['/app/a.js', 'script', '.js'],
  ['/app/a.cts', 'script', '.cts'],
  ['C:\\app\\a.tsx', 'script', '.tsx'],
  ['/app/a.ts?worker_file&type=module', 'script', '.ts'],
  ['/app/counter.svelte.ts', 'script', '.ts'],
  ['/app/index.html?html-proxy&index=0.js', 'script', '.js'],
  ['/C#/a.ts', 'script', '.ts'],
  ['/v1.0#old/a.ts', 'script', '.ts'],
  ['/app/#a.ts', 'script', '.ts'],
  ['/app/A.vue', 'generated', '.js'],
  ['/app/A.vue?vue&type=script&setup=true&lang.tsx', 'generated', '.tsx'],
  ['/app/A.vue?vue&type=script&lang=ts', 'generated', '.ts'],
  ['/app/A.svelte', 'generated', '.js'],
  ['/app/A.astro?astro&type=script&index=0&lang.ts', 'generated', '.ts'],
  ['/app/a.mdx', 'generated', '.js'],
  ['virtual:routes', 'generated', '.js'],
])('%s is a %s module with the syntax of %s', (id, kind, extension) => {
  expect(moduleOf(id)).toEqual({ kind, path: id.split('?')[0], extension })
})

test.each(['/app/a.js#x', '/app/a.js?v=1#x', '/app/a.js#x?v=1', '\0/app/a.js'])(
  '%j is /app/a.js',
  (id) => {
    expect(moduleOf(id)).toEqual({ kind: 'script', path: '/app/a.js', extension: '.js' })
  },
)

test.each([
  '/app/a.js?raw',
  '/app/a.js?url',
  '/app/a.json',
  '/app/a.d.ts',
  '/app/index.html',
  '/app/index.html?html-proxy&index=0.css',
  '/app/A.vue?vue&type=style&index=0&lang.css',
  '/app/A.svelte?svelte&type=style&lang.css',
])('%j is not compiled', (id) => {
  expect(moduleOf(id)).toBeUndefined()
})
