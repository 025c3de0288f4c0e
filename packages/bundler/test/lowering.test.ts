import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readOptions } from '../../compiler/src/options.ts'
import { rewrite } from '../src/rewrite.ts'

const source = `import { params } from 'tersetype'\n@params('o') class S { constructor(db: Db) {} }`
const metadata = '{ "compilerOptions": { "emitDecoratorMetadata": true, /* why */ } }'

test.each([
  [true, { 'tsconfig.json': metadata }],
  [true, { 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': metadata }],
  [
    true,
    {
      'tsconfig.json': '{ "references": [{ "path": "gone" }, { "path": "app.json" }] }',
      'app.json': metadata,
    },
  ],
  [false, { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }' }],
  [false, { 'tsconfig.json': '{ "extends": "./gone.json" }' }],
])('whether a decorator stays for its metadata is %s beside %j', (stays, files) => {
  const dir = mkdtempSync(join(tmpdir(), 'tersetype-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  const { code } = rewrite(source, join(dir, 'src/s.ts'), readOptions({}))
  expect(code).toContain('_checkArguments(S, arguments)')
  expect(code.includes('@')).toBe(stays)
})
