// The programs that every adapter must get right, with TypeScript 7 as the only compiled mode.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { run } from '../../../fixtures/modes.ts'
import * as outcome from '../../../fixtures/outcome.ts'
import { closeApi } from './typescript-7.ts'

vi.mock('../../../fixtures/modes.ts', async (original) => {
  const modes = await original()
  const { typescript7 } = await import('./typescript-7.ts')
  const on7 =
    (build) =>
    (source, mode, settings = {}) =>
      mode === 'typescript' && settings.plugin !== false
        ? build(source, 'runtime', { ...settings, typescript: typescript7(settings.options) })
        : build(source, mode, settings)
  const only = ['typescript']
  return {
    ...modes,
    MODES: only,
    COMPILED_MODES: only,
    compile: on7(modes.compile),
    run: on7(modes.run),
  }
})
afterAll(closeApi)

describe('meaning', () => import('../../../fixtures/programs/meaning.test.ts'))
describe('modules', () => import('../../../fixtures/programs/modules.test.ts'))
describe('options', () => import('../../../fixtures/programs/options.test.ts'))
describe('scopes', () => import('../../../fixtures/programs/scopes.test.ts'))
describe('moving', () => import('../../../fixtures/programs/moving.test.ts'))
describe('mistakes', () => import('../../../fixtures/errors/mistakes.test.ts'))

const folder = join(import.meta.dirname, '../../../fixtures/cases')
const cases = readdirSync(folder, { recursive: true })
  .filter((file) => /^[a-z-]+[/\\][a-z-]+\.ts$/.test(file))
  .flatMap((file) =>
    (/standard|legacy/.exec(file) ?? ['standard', 'legacy']).map((flavour) => [file, flavour]),
  )

test.each(cases)('the case %s, with %s decorators', async (file, decorators) => {
  const options = { dynamic: file.includes('dynamic') ? 'allow' : 'error' }
  const modules = { '../../outcome.ts': outcome, vitest: { expect } }
  const source = readFileSync(join(folder, file), 'utf8')
  expect.hasAssertions()
  await run(source, 'typescript', { options, decorators, modules }).test(true)
})
