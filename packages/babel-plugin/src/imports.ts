import type { NodePath, types } from '@babel/core'
import { INTERNAL, replacementFor } from '../../compiler/src/entry-points.ts'
import type { Options } from '../../compiler/src/options.ts'
import type { Style } from '../../compiler/src/read/callee.ts'
import { statementsFor, type Babel } from './nodes.ts'
import { child } from './syntax.ts'

export function importsOfInternal(
  babel: Babel,
  helpers: Map<string, string>,
  style: Style,
): types.Statement[] {
  const names = (between: string): string =>
    [...helpers].map((pair) => pair.join(between)).join(', ')
  if (helpers.size === 0) return []
  const text =
    style === 'import'
      ? `import { ${names(' as ')} } from "${INTERNAL}"`
      : `var { ${names(': ')} } = require("${INTERNAL}")`
  return statementsFor(babel, text)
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
