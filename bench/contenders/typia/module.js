import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { writeWhole } from '../../cache.js'
import { BENCH, CACHE } from '../../paths.js'

const require = createRequire(import.meta.url)
const sourcePath = (file) => join(BENCH, 'contenders', 'typia', `${file}.ts`)

export function compileTypia(path) {
  const ts = require('typescript')
  const { default: transform } = require('typia/lib/transform')
  const fail = ({ messageText }) => {
    throw new Error(`typia: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  }
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  })
  const before = [transform(program, {}, { addDiagnostic: fail })]
  let code
  const keep = (_, text) => (code = text)
  program.emit(program.getSourceFile(path), keep, undefined, false, { before })
  return code
}

/** Compiles one of typia's modules, which takes seconds, unless its inputs are unchanged. */
export function typiaModule(file) {
  const hash = createHash('sha256')
  for (const input of [sourcePath('five'), sourcePath(file), join(BENCH, 'package-lock.json')]) {
    hash.update(readFileSync(input))
  }
  const path = join(CACHE, 'typia', `${file}-${hash.digest('hex').slice(0, 8)}.js`)
  return existsSync(path) ? path : writeWhole(path, compileTypia(sourcePath(file)))
}
