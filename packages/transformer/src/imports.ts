import type * as ts from 'typescript'
import type { Style } from '../../compiler/src/read/callee.ts'
import { statementsFor } from './declarations.ts'
import type { TypeScript } from './typescript.ts'

/** Whether a file's imports are sure to become calls of `require`. */
function isCommonJs(ts: TypeScript, file: ts.SourceFile, { module }: ts.CompilerOptions): boolean {
  const { CommonJS, ESNext, Node16, NodeNext } = ts.ModuleKind
  const format = /\.m[jt]s$/.test(file.fileName) ? ESNext : file.impliedNodeFormat
  if (module === CommonJS) return format !== ESNext
  return module !== undefined && module >= Node16 && module <= NodeNext && format === CommonJS
}

export function importOfInternal(
  ts: TypeScript,
  file: ts.SourceFile,
  name: string,
  internal: string,
  given: Style,
  options: ts.CompilerOptions,
): ts.Statement {
  const { factory } = ts
  // There, `import *` would bring TypeScript's interop helpers, or tslib, into every file.
  const style = isCommonJs(ts, file, options) ? 'require' : given
  if (style === 'import-equals') {
    const reference = factory.createExternalModuleReference(factory.createStringLiteral(internal))
    return factory.createImportEqualsDeclaration(undefined, false, name, reference)
  }
  const text =
    style === 'import'
      ? `import * as ${name} from ${JSON.stringify(internal)}`
      : `var ${name} = require(${JSON.stringify(internal)})`
  return statementsFor(ts, text)[0]!
}
