// Runs without the peers: `npm test` does not install them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect, it } from 'vitest'
import { canRun, contenderNamed } from '../contenders/index.js'
import { runNode } from '../node.js'
import { BENCH } from '../paths.js'
import { allWorkloads } from '../workloads/index.js'

const folder = mkdtempSync(join(tmpdir(), 'bench-'))
afterAll(() => rmSync(folder, { recursive: true }))

const verify = (jobs) => runNode([join(BENCH, 'timing', 'verify.js'), JSON.stringify(jobs)])

it('passes the checks written by hand', () => {
  const hand = contenderNamed('hand')
  const workloads = allWorkloads.filter((workload) => canRun(hand, workload))
  expect(workloads.length).toBeGreaterThan(20)
  expect(verify(workloads.map(({ file, name }) => [hand.build(file), name]))).toBe('')
})

it('refuses a check whose issues differ from those of its twin', () => {
  const module = (name, issuesOf) => {
    const path = join(folder, `${name}.mjs`)
    const hand = JSON.stringify(pathToFileURL(contenderNamed('hand').build('linked')))
    writeFileSync(path, `export * from ${hand}; export const issuesOf = ${issuesOf}`)
    return path
  }
  const twin = module('twin', '() => ["Expected an item"]')
  expect(verify([[module('same', '() => ["Expected an item"]'), 'linked', twin]])).toBe('')
  const other = module('other', '() => ["Expected Item"]')
  expect(() => verify([[other, 'linked', twin]])).toThrow(/gave .*Expected Item.*, not .*an item/)
})

it.each([
  ['list', '(v) => v.map(String)', /accepted \[ true, 1,/],
  ['scalar', '(v) => { if (typeof v !== "string") throw Error("no") }', /rejected 1: Error: no/],
  ['isFailing', '(v) => v.id >= 1', /accepted \{ id: 1\.5,/],
  ['tuple', 'undefined', /has no check for tuple/],
])('refuses a wrong check for %s', (name, code, message) => {
  const path = join(folder, `${name}.mjs`)
  writeFileSync(path, `export const ${name} = ${code}`)
  expect(() => verify([[path, name]])).toThrow(message)
})
