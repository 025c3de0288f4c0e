import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('the dialects are typed, and fit the types of React and of prop-types', () => {
  const file = fileURLToPath(new URL('typed-use.ts', import.meta.url))
  const { options } = ts.convertCompilerOptionsFromJson({
    strict: true,
    lib: ['es2023'],
    module: 'preserve',
    allowImportingTsExtensions: true,
    noEmit: true,
    types: [],
  })
  const program = ts.createProgram([file], options)
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file))
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('')
})
