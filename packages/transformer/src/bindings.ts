import type * as ts from 'typescript'
import { enumValues, type Binding } from '../../compiler/src/host.ts'
import type { Scopes } from './scopes.ts'
import { syntaxOf, wrapped } from './syntax.ts'
import type { Tree } from './tree.ts'

/** Whether an identifier stands for a variable, and is not the name of something else. */
export function isReference(tree: Tree, identifier: ts.Identifier): boolean {
  const { ts } = tree
  const parent = tree.parentOf(identifier)
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true
  const { name, propertyName, label } = parent as unknown as Record<string, unknown>
  const isRight = ts.isQualifiedName(parent) && parent.right === identifier
  return !isRight && ![name, propertyName, label].includes(identifier)
}

export function referencesTo(scopes: Scopes, declaration: ts.NamedDeclaration): ts.Identifier[] {
  const namesakes = scopes.tree.identifiers.get((declaration.name as ts.Identifier).text) ?? []
  return namesakes.filter(
    (one) => isReference(scopes.tree, one) && scopes.declarationsOf(one).includes(declaration),
  )
}

function isAssigned(tree: Tree, target: ts.Node): boolean {
  const { ts } = tree
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  const node = wrapped(tree, target)
  const parent = tree.parentOf(node)
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node
  const mayBePattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent)
  return mayBePattern && isAssigned(tree, parent)
}

function importBinding(tree: Tree, node: ts.Node): Binding<ts.Node> | undefined {
  const { ts } = tree
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    const specifier = (node.moduleReference.expression as ts.StringLiteral).text
    return { is: 'import', specifier, name: '=' }
  }
  const declaration = [...tree.ancestorsOf(node)].find(ts.isImportDeclaration)
  if (!declaration) return undefined
  const specifier = (declaration.moduleSpecifier as ts.StringLiteral).text
  if (ts.isImportSpecifier(node)) {
    return { is: 'import', specifier, name: (node.propertyName ?? node.name).text }
  }
  return { is: 'import', specifier, name: ts.isNamespaceImport(node) ? '*' : 'default' }
}

function variableBinding(tree: Tree, node: ts.Node): Binding<ts.Node> | undefined {
  const { ts } = tree
  const variable = ts.isBindingElement(node) ? tree.parentOf(tree.parentOf(node)) : node
  if (!ts.isVariableDeclaration(variable) || !variable.initializer) return undefined
  const isConst = (tree.parentOf(variable).flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const
  const binding = { is: isConst ? 'const' : 'let', value: variable.initializer } as const
  if (!ts.isBindingElement(node)) return binding
  const key = node.propertyName ?? node.name
  const isPlain = ts.isObjectBindingPattern(variable.name) && !node.dotDotDotToken
  return isPlain && (ts.isIdentifier(key) || ts.isStringLiteral(key))
    ? { ...binding, key: key.text }
    : undefined
}

/** What the declarations of one name make of it. */
export function bindingFor(scopes: Scopes, declarations: ts.Node[]): Binding<ts.Node> {
  const { tree } = scopes
  const { ts } = tree
  const [node, another] = declarations
  if (!node || another) return { is: 'other' }
  if (ts.isEnumDeclaration(node)) {
    const members = node.members.flatMap(({ name, initializer }): [string, ts.Node][] =>
      initializer && !ts.isComputedPropertyName(name) ? [[name.text, initializer]] : [],
    )
    const values = enumValues(
      node.members.map((one) => one.initializer && syntaxOf(ts, one.initializer)),
    )
    return { is: 'enum', members: new Map(members), values }
  }
  const binding: Binding<ts.Node> | undefined = ts.isFunctionDeclaration(node)
    ? { is: 'function' }
    : ts.isClassDeclaration(node)
      ? { is: 'class' }
      : (importBinding(tree, node) ?? variableBinding(tree, node))
  const mayChange = binding?.is === 'let' || binding?.is === 'function' || binding?.is === 'class'
  const changes =
    mayChange &&
    referencesTo(scopes, node as ts.NamedDeclaration).some((one) => isAssigned(tree, one))
  return binding && !changes ? binding : { is: 'other' }
}
