import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url))

function errorsIn(name, paths) {
  const file = pathOf(name)
  const { options } = ts.convertCompilerOptionsFromJson({
    strict: true,
    lib: ['es2023'],
    module: 'preserve',
    allowImportingTsExtensions: true,
    noEmit: true,
    types: [],
  })
  const program = ts.createProgram([file], { ...options, paths })
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file))
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))
}

test('the dialects are typed, and fit the types of React and of prop-types', () => {
  expect(errorsIn('typed-use.ts')).toBe('')
})

test.each([
  '../../node_modules/@types/prop-types/index.d.ts',
  '../../dist/prop-types.d.ts',
  '../../dist/prop-types/slim.d.cts',
])('code written for @types/prop-types compiles against %s', (types) => {
  expect(errorsIn('../prop-types/typed-use.ts', { 'prop-types': [pathOf(types)] })).toBe('')
})
