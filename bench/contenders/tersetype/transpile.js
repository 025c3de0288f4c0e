import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'

/**
 * Turns TypeScript into an ES module. With `plugin`, it goes through the transformer of the built
 * package in `packageFolder`, and a call that cannot be compiled is an error.
 */
export function transpile(source, { packageFolder, plugin, experimentalDecorators = false }) {
  const requireOwn = createRequire(join(packageFolder, 'package.json'))
  const before = plugin ? [requireOwn('tersetype/transformer').before({ dynamic: 'error' })] : []
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: 'checks.ts',
    reportDiagnostics: true,
    transformers: { before },
    compilerOptions: { target: 'es2022', module: 'esnext', experimentalDecorators },
  })
  const [first] = diagnostics
  if (first) throw new Error(ts.flattenDiagnosticMessageText(first.messageText, '\n'))
  return outputText
}
