import type { NodePath, types } from '@babel/core'
import { replacementFor } from '../../compiler/src/entry-points.ts'
import type { NamedHelpers } from '../../compiler/src/names.ts'
import type { Options } from '../../compiler/src/options.ts'
import type { Style } from '../../compiler/src/read/callee.ts'
import { statementsFor, type Babel } from './nodes.ts'
import { child } from './syntax.ts'

export function importsOfInternal(
  babel: Babel,
  helpers: NamedHelpers,
  style: Style,
): types.Statement[] {
  if (helpers.isEmpty) return []
  return statementsFor(babel, style === 'import' ? helpers.asImport() : helpers.asVariables())
}

export function isRequire(path: NodePath): boolean {
  return path.isCallExpression() && child(path, 'callee').isIdentifier({ name: 'require' })
}

/** Points an import of a package that we replace at its replacement. */
export function redirectImport(
  babel: Babel,
  literal: NodePath<types.StringLiteral>,
  options: Options,
): void {
  const replacement = replacementFor(literal.node.value, options)
  const parent = literal.parentPath
  const isSpecifier =
    literal.key === 'source' ||
    parent.isTSExternalModuleReference() ||
    isRequire(parent) ||
    (parent.isCallExpression() && parent.node.callee.type === 'Import')
  if (replacement && isSpecifier) literal.replaceWith(babel.types.stringLiteral(replacement))
}
