// The built package, as the users of these five libraries load it.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('../../..', import.meta.url))

const SAMPLES = {
  aproba: "(it) => it('S', [body.username])",
  'mini-type-assert': "(it) => it(body, 'o<s>', 'body')",
  'mini-type-decorator': "(it) => new (it('s')(class {}))(body.username)",
  'fn-typer': "(it) => it('s ->', () => {})(body.username)",
  'valid-props': "(it) => it.validate(body, { username: 'string' })",
}

test('each works by require and by import, and still rejects under NODE_ENV=production', () => {
  const samples = Object.entries(SAMPLES).map(([name, sample]) => `['${name}', ${sample}]`)
  const input = `
    import { createRequire } from 'node:module'
    let body
    const verdict = (sample, it, username) => {
      body = { username }
      try { return sample(it), 'passes' } catch ({ message }) { return message }
    }
    for (const [name, sample] of [${samples}]) {
      const required = createRequire(import.meta.url)('tersetype/compat/' + name)
      const imported = await import('tersetype/compat/' + name)
      for (const it of [required, required.default, imported.default]) {
        console.log(verdict(sample, it, 'ada') + '; ' + verdict(sample, it, { $ne: '' }))
      }
    }`
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input,
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
  })
  const messages = [
    'Argument #1: Expected string but got object',
    'Expected string for "body.username", got [Object] (object)',
    'Expected string for "argument0", got [Object] (object)',
    "fnTyper(anonymous): argument 1 requires type 'string' but has type 'object'",
    'Invalid value: [object Object] for type: string',
  ]
  expect(output.trim().split('\n')).toEqual(
    messages.flatMap((message) => Array(3).fill(`passes; ${message}`)),
  )
})

const MARKS = {
  aproba: 'EWRONGARGCOUNT',
  'mini-type-assert': 'keyNegate',
  'mini-type-decorator': 'misplaced-decorator',
  'fn-typer': 'required arguments but only',
  'valid-props': 'Missing properties',
  'prop-types': 'is marked as required',
  'api-check': 'apiCheck failed',
  'prop-validator': 'PROPTYPES_ERROR',
}

function marksIn(entry) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents: `export ${entry}`, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
  })
  expect(warnings).toEqual([])
  return Object.keys(MARKS).filter((name) => outputFiles[0].text.includes(MARKS[name]))
}

test.each(Object.keys(MARKS))('a bundle of %s holds no other replacement', (name) => {
  expect(marksIn(`{ default } from 'tersetype/compat/${name}'`)).toEqual([name])
})

test('a bundle of the main entry point holds only the two that are its own functions', () => {
  expect(marksIn("* from 'tersetype'")).toEqual(['mini-type-decorator', 'fn-typer'])
})
