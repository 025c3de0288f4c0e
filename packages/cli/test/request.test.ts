import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { readRequest } from '../src/request.ts'

const folder = join(import.meta.dirname, '../../../examples/tspc')
const file = join(folder, 'tsconfig.json')

test.each([[['-p', folder]], [['--project', relative('', file)]], [[`--project=${file}`]]])(
  'a project is named by its file or its folder (%#)',
  (args) => expect(readRequest(args).projects).toEqual([file]),
)

test('flags come in any order and case, and --build takes several projects', () => {
  expect(readRequest([folder, '-w', '--BUILD', '-p', file, '-v'])).toEqual({
    flags: new Set(['watch', 'build', 'verbose']),
    projects: [file, file],
  })
})

test.each([
  [['--wacth'], 'Did you mean "--watch"?'],
  [['--force'], '--force needs --build.'],
  [['-b', '-w', '--clean'], '--clean and --watch cannot be combined.'],
  [['-b', folder, 'nowhere'], 'There is no file "nowhere".'],
  [['--init'], 'build does not offer --init: run tsc'],
  [
    ['--outDir', 'lib'],
    'build does not offer --outDir: it takes compiler options from the tsconfig',
  ],
  [['a.ts'], 'build does not take files such as "a.ts"'],
  [['-p'], '-p needs the path of a tsconfig.'],
  [['-p', '--watch'], '-p needs the path of a tsconfig.'],
  [['-p', 'a', '-p', 'b'], 'build takes one project, or several with --build.'],
  [['-p', import.meta.dirname], 'tsconfig.json".'],
])('%j is refused', (args, reason) => {
  expect(() => readRequest(args)).toThrow(reason)
})
