import { createRequire } from 'node:module'
import { PassThrough } from 'node:stream'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import validate from '../../src/aproba/index.ts'
import { outcome } from './cases.js'

const require = createRequire(import.meta.url)

/** gauge 4, with `aproba` standing for its every `require('aproba')`. */
function gaugeWith(aproba) {
  const [bundle] = buildSync({
    entryPoints: [require.resolve('gauge')],
    bundle: true,
    platform: 'node',
    external: ['aproba'],
    write: false,
  }).outputFiles
  const module = { exports: {} }
  const load = (name) => (name === 'aproba' ? aproba : require(name))
  compileFunction(bundle.text, ['module', 'exports', 'require'])(module, module.exports, load)
  return module.exports
}

function draw(Gauge) {
  const terminal = Object.assign(new PassThrough({ encoding: 'utf8' }), { columns: 60 })
  const gauge = new Gauge(terminal, { enabled: true, theme: 'ASCII', cleanupOnExit: false })
  gauge.show('fetching', 0.5)
  gauge._doRedraw()
  const misuse = outcome(() => gauge.setTemplate('not a list'))
  gauge.disable()
  return { screen: terminal.read(), misuse }
}

test('gauge draws and rejects the same with our aproba as with the original', () => {
  const ours = draw(gaugeWith(validate))
  expect(ours.screen).toMatch(/\[#{9}\.{9}\] . fetching/)
  expect(ours.misuse.message).toBe('Argument #1: Expected array but got string')
  expect(ours).toEqual(draw(gaugeWith(require('aproba'))))
})
