import type { NodePath } from '@babel/core'
import { typeScriptNamesIn } from './bindings.ts'
import { isRequire } from './imports.ts'
import { child, children, unwrap } from './syntax.ts'

/** `require(...)` or `require(...).t`, in a statement that exports nothing. */
function isRequiring(variable: NodePath): boolean {
  if (!variable.isVariableDeclarator() || !variable.node.init) return false
  const value = unwrap(child(variable, 'init'))
  const isOwn = variable.parentPath.parentPath!.isBlock()
  return isOwn && isRequire(value.isMemberExpression() ? child(value, 'object') : value)
}

/** Removes the import of a name that has no use left. The scopes must be up to date. */
export function dropImport(scope: NodePath['scope'], name: string): void {
  const binding = scope.getBinding(name)
  if (!binding || binding.referenced) return
  const path = typeScriptNamesIn(binding.scope.path).get(name)?.[0] ?? binding.path
  const parent = path.parentPath!
  if (path.isTSImportEqualsDeclaration()) {
    if (!path.node.isExport && parent.isBlock()) path.remove()
  } else if (parent.isImportDeclaration()) {
    // What is left may be only types. Babel would keep `import { type T }` as a bare import.
    const isValue = (one: NodePath): boolean => !one.isImportSpecifier({ importKind: 'type' })
    const hasMore = children(parent, 'specifiers').some(
      (one) => one.node !== path.node && isValue(one),
    )
    if (hasMore) path.remove()
    else if (parent.node.specifiers.length === 1) parent.remove()
    else {
      path.remove()
      parent.node.importKind = 'type'
      for (const one of parent.node.specifiers) Object.assign(one, { importKind: null })
    }
  } else if (isRequiring(path)) {
    const properties = children(child(path, 'id'), 'properties')
    if (properties.length < 2) path.remove()
    else if (!properties.some((one) => one.isRestElement())) {
      properties.find((one) => child(one, 'value').isIdentifier({ name }))?.remove()
    }
  }
}
