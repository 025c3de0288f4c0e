// One file through the rewriting of `tersetype build` and TypeScript 7, in this process.
import { createRequire } from 'node:module'
import classic from 'typescript'
import { lineFor } from '../../compiler/src/diagnostics.ts'
import { readOptions } from '../../compiler/src/options.ts'
import { loweringOf } from '../../compiler/src/source/lowering.ts'
import { isSelected } from '../../plugin/src/selection.ts'
import { loadNative } from '../src/load.ts'
import { rewrite } from '../src/rewrite.ts'

const require = createRequire(import.meta.url)
const { sync, ts } = await loadNative({
  resolve: (name) => require.resolve(name.replace('typescript', 'typescript-7')),
})
let open

/** Started on demand: test files that share a process each close it. */
export const api = () => (open ??= new sync.API())

export function closeApi() {
  open?.close()
  open = undefined
}

/** The text that TypeScript 7 is given. Throws and warns as the plugins do. */
export function rewritten(
  source,
  { fileName = 'input.ts', options = {}, compilerOptions = {} } = {},
) {
  if (!isSelected(readOptions(options), fileName, process.cwd())) return source
  const { sourceFile } = api().createSourceFile(fileName, source.replace(/^\ufeff/, ''))
  const { draft, diagnostics } = rewrite(sourceFile, {
    ts,
    options: readOptions(options),
    lowering: loweringOf(compilerOptions),
    typeOf: () => 'any',
  })
  const lines = (severity) =>
    diagnostics
      .filter((one) => one.severity === severity)
      .map((one) => lineFor(one, fileName, sourceFile.text))
  for (const line of lines('warning')) console.warn(line)
  if (lines('error').length > 0) throw new SyntaxError(lines('error').join('\n'))
  return draft?.edited.toString() ?? source
}

/** What fixtures/modes.ts takes as its `typescript`. It compiles checks with no transformer. */
export function typescript7(options) {
  function transpileModule(source, { fileName, compilerOptions }) {
    const text = rewritten(source, { fileName, options, compilerOptions })
    // Version 7 has no ES5 to go down to.
    const emitter = compilerOptions.target === classic.ScriptTarget.ES5 ? classic : api()
    const { options: named } = classic.convertCompilerOptionsFromJson(
      Object.fromEntries(Object.entries(compilerOptions).filter(([, v]) => typeof v === 'string')),
    )
    const all = { ...compilerOptions, ...named }
    return emitter.transpileModule(text, { fileName, compilerOptions: all })
  }
  const { ModuleKind, ScriptTarget } = classic
  return { ModuleKind, ScriptTarget, JsxEmit: sync.JsxEmit, transpileModule }
}
