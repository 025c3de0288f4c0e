import type * as ts from 'typescript'
import { INTERNAL, replacementFor } from '../../compiler/src/entry-points.ts'
import type { Options } from '../../compiler/src/options.ts'
import type { Style } from '../../compiler/src/read/callee.ts'
import { statementsFor } from './declarations.ts'
import type { Edits } from './edits.ts'
import type { Tree, TypeScript } from './tree.ts'

/** Whether a file's imports are sure to become calls of `require`. */
function isCommonJs({ ts, file }: Tree, { module }: ts.CompilerOptions): boolean {
  const { CommonJS, ESNext, Node16, NodeNext } = ts.ModuleKind
  const format = /\.m[jt]s$/.test(file.fileName) ? ESNext : file.impliedNodeFormat
  if (module === CommonJS) return format !== ESNext
  return module !== undefined && module >= Node16 && module <= NodeNext && format === CommonJS
}

export function importOfInternal(
  tree: Tree,
  name: string,
  given: Style,
  options: ts.CompilerOptions,
): ts.Statement {
  const { ts } = tree
  const { factory } = ts
  // There, `import *` would bring TypeScript's interop helpers, or tslib, into every file.
  const style = isCommonJs(tree, options) ? 'require' : given
  if (style === 'import-equals') {
    const reference = factory.createExternalModuleReference(factory.createStringLiteral(INTERNAL))
    return factory.createImportEqualsDeclaration(undefined, false, name, reference)
  }
  const text =
    style === 'import'
      ? `import * as ${name} from "${INTERNAL}"`
      : `var ${name} = require("${INTERNAL}")`
  return statementsFor(ts, text)[0]!
}

export function isRequire(ts: TypeScript, node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'require'
  )
}

/** Points each import of a package that we replace at its replacement. */
export function redirectImports(tree: Tree, options: Options, edits: Edits): void {
  const { ts } = tree
  for (const literal of options.aliases ? tree.strings : []) {
    const replacement = replacementFor(literal.text, options)
    const parent = tree.parentOf(literal)
    const isSpecifier =
      (parent as Partial<ts.ImportDeclaration>).moduleSpecifier === literal ||
      ts.isExternalModuleReference(parent) ||
      isRequire(ts, parent) ||
      (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword)
    if (replacement && isSpecifier)
      edits.set(literal, () => ts.factory.createStringLiteral(replacement))
  }
}
