import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'

const src = fileURLToPath(new URL('../../src', import.meta.url))

function bundle(contents, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: src },
    absWorkingDir: src,
    bundle: true,
    write: false,
    metafile: true,
    ...options,
  })
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs) }
}

test.each([
  ['prop-types', ['core', 'core/react']],
  ['zan', ['core', 'core/react']],
  ['api-check', ['core']],
  ['prop-validator', ['core']],
])('%s bundles no other dialect, and no parser', (name, shared) => {
  const { files } = bundle(`export * from './${name}/index.ts'`)
  const ours = files.filter((file) => /^\w/.test(file)).map((file) => file.replace(/\/[^/]+$/, ''))
  expect(new Set(ours)).toEqual(new Set([name, ...shared]))
  expect(files.filter((file) => /runtime\/src\/(parse|interpreter)/.test(file))).toEqual([])
})

test('a named import of prop-types leaves the other validators out', () => {
  const { code } = bundle("export { string } from './prop-types/index.ts'", { format: 'esm' })
  expect(code).toContain('is marked as required')
  expect(code).not.toMatch(/react\.memo|Valid keys|Failed/)
})

const GUARDS = `
  import PropTypes from './prop-types/index.ts'
  import { check, types } from './zan/index.ts'
  import { PropTypes as P, validateProps } from './prop-validator/index.ts'
  const specs = { username: PropTypes.string.isRequired }
  const verdicts = (body) => [
    PropTypes.validate(specs, body),
    !PropTypes.isInvalid(specs, body),
    !check(types.shape({ username: types.string }), body),
    validateProps({ username: P.string.isRequired }, body).isValid,
  ]
  PropTypes.checkPropTypes(specs, {}, 'prop', 'Login')
  console.log(verdicts({ username: 'ada' }) + ' ' + verdicts({ username: { $ne: '' } }))
`
const VERDICTS = 'true,true,true,true false,false,false,false'

describe('under NODE_ENV=production', () => {
  const runInNode = (source) =>
    execFileSync(process.execPath, {
      input: 'console.error = console.log;' + bundle(source, { platform: 'node' }).code,
      env: { ...process.env, NODE_ENV: 'production' },
      encoding: 'utf8',
    }).trim()

  test('the guards still reject in Node, and checkPropTypes is silent', () => {
    expect(runInNode(GUARDS)).toBe(VERDICTS)
  })

  test.each([
    ['production', [VERDICTS]],
    ['development', [expect.stringContaining('Failed prop type'), VERDICTS]],
  ])('a browser bundle for %s needs no `process`', (environment, expected) => {
    const lines = []
    const log = (line) => lines.push(line)
    const { code } = bundle(GUARDS, { define: { 'process.env.NODE_ENV': `"${environment}"` } })
    runInNewContext(code, { console: { log, error: log } })
    expect(lines).toEqual(expected)
  })

  test('the stubs of prop-types and airbnb-prop-types let nothing through a guard', () => {
    const output = runInNode(`
      import original from 'prop-types'
      import airbnb from 'airbnb-prop-types'
      import { isInvalid, shape } from './prop-types/index.ts'
      const mine = (props, name) => (props[name] ? null : new Error('Missing'))
      mine.isRequired = mine
      for (const a of [original.string.isRequired, airbnb.integer(), mine]) {
        console.log(isInvalid({ body: shape({ a }) }, { body: { a: { $ne: '' } } }))
      }
    `)
    const stub = expect.stringContaining('prop `body.a` is a production stub that checks nothing')
    expect(output.split('\n')).toEqual([stub, stub, 'false'])
  })
})
