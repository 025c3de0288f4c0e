import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { findProject } from '../src/find-project.ts'

const folder = join(import.meta.dirname, '../../../examples/tspc')
const file = join(folder, 'tsconfig.json')

test.each([[['-p', folder]], [['--project', relative('', file)]], [[`--project=${file}`]]])(
  'a project is named by its file or its folder (%#)',
  (args) => expect(findProject(args)).toBe(file),
)

test.each([
  [['-w'], 'build does not offer -w: watch with tsc'],
  [['--build'], 'build does not offer --build: run "tersetype build -p" on each project'],
  [['--init'], 'build does not offer --init: run tsc'],
  [
    ['--outDir', 'lib'],
    'build does not offer --outDir: it takes compiler options from the tsconfig',
  ],
  [['a.ts'], 'build does not take files such as "a.ts"'],
  [['-p'], '-p needs the path of a tsconfig.'],
  [['-p', '--watch'], '-p needs the path of a tsconfig.'],
  [['-p', 'a', '-p', 'b'], 'build takes one project.'],
  [['-p', import.meta.dirname], 'tsconfig.json".'],
])('%j is refused', (args, reason) => {
  expect(() => findProject(args)).toThrow(reason)
})
