import type * as ts from 'typescript'
import { exportsOf } from '../../compiler/src/entry-points.ts'
import type { Options } from '../../compiler/src/options.ts'
import { referencesTo } from './bindings.ts'
import type { Edits } from './edits.ts'
import { isRequire } from './imports.ts'
import type { Scopes } from './scopes.ts'
import { unwrap } from './syntax.ts'
import type { Tree } from './tree.ts'

/** The variable of `const t = require(...)`, `require(...).t` or `{ t } = require(...)`. */
function requiringVariable(tree: Tree, declaration: ts.Node): ts.VariableDeclaration | undefined {
  const { ts } = tree
  const variable = ts.isBindingElement(declaration)
    ? tree.parentOf(tree.parentOf(declaration))
    : declaration
  if (!ts.isVariableDeclaration(variable) || !variable.initializer) return undefined
  const statement = tree.parentOf(tree.parentOf(variable))
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined
  const value = unwrap(ts, variable.initializer)
  return isRequire(ts, ts.isPropertyAccessExpression(value) ? value.expression : value)
    ? variable
    : undefined
}

/** Removes the imports that only the `gone` identifiers used. */
export function dropImports(
  scopes: Scopes,
  gone: Set<ts.Node>,
  options: Options,
  hasMetadata: boolean,
  edits: Edits,
): void {
  const { tree } = scopes
  const { ts } = tree
  const isInType = (node: ts.Node): boolean =>
    [...tree.ancestorsOf(node)].some(
      (one) => ts.isTypeQueryNode(one) || ts.isTypeReferenceNode(one),
    )
  const usesOf = (declaration: ts.NamedDeclaration): ts.Identifier[] =>
    referencesTo(scopes, declaration).filter(
      (one) => !gone.has(one) && (hasMetadata || !isInType(one)),
    )

  /** Removes the parts that have no use, or the whole if none has. */
  function prune<Part extends ts.Node>(
    whole: ts.Node,
    parts: readonly Part[],
    isUsed: (part: Part) => boolean,
  ): boolean {
    const unused = parts.filter((part) => !isUsed(part))
    for (const node of unused.length === parts.length ? [whole] : unused) edits.remove(node)
    return unused.length === parts.length
  }

  function pruneImport(statement: ts.ImportDeclaration): void {
    const clause = statement.importClause!
    const exports = exportsOf((statement.moduleSpecifier as ts.StringLiteral).text, options) ?? {}
    const { name, namedBindings } = clause
    const parts = !namedBindings
      ? []
      : ts.isNamedImports(namedBindings)
        ? namedBindings.elements
        : [namedBindings]
    // TypeScript no longer drops the names of types from an import that was changed.
    const isValue = (part: ts.Node): boolean =>
      !ts.isImportSpecifier(part) || Object.hasOwn(exports, (part.propertyName ?? part.name).text)
    const isUsed = (part: ts.NamedDeclaration): boolean => isValue(part) && usesOf(part).length > 0
    const whole = name && isUsed(clause) ? namedBindings : statement
    if (whole && !prune<ts.NamedDeclaration>(whole, parts, isUsed) && name && !isUsed(clause))
      edits.remove(name)
  }

  const declarations = new Set(
    [...gone].flatMap((one) => scopes.declarationsOf(one as ts.Identifier)),
  )
  for (const declaration of declarations as Set<ts.NamedDeclaration>) {
    if (usesOf(declaration).length > 0) continue
    const statement = [...tree.ancestorsOf(declaration)].find(ts.isImportDeclaration)
    const variable = requiringVariable(tree, declaration)
    if (statement) pruneImport(statement)
    else if (ts.isImportEqualsDeclaration(declaration) && !declaration.modifiers)
      edits.remove(declaration)
    else if (variable) {
      const elements = ts.isObjectBindingPattern(variable.name) ? variable.name.elements : []
      const isPlain = elements.every((one) => !one.dotDotDotToken && ts.isIdentifier(one.name))
      if (!isPlain || !prune(variable, elements, (one) => usesOf(one).length > 0)) continue
      const list = tree.parentOf(variable) as ts.VariableDeclarationList
      prune(tree.parentOf(list), list.declarations, (one) => !edits.removes(one))
    }
  }
}
