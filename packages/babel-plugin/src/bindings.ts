import type { NodePath, types } from '@babel/core'
import { enumValues, type Binding } from '../../compiler/src/host.ts'
import { child, children, keyText, syntaxOf } from './syntax.ts'

/** What TypeScript's own statements declare in a block. Babel's scopes hold only some of it. */
const typeScriptNames = new WeakMap<types.Node, Map<string, NodePath[]>>()

function unexported(statement: NodePath): NodePath {
  const isExport = statement.isExportNamedDeclaration() && statement.node.declaration
  return isExport ? child(statement, 'declaration') : statement
}

export function typeScriptNamesIn(block: NodePath): Map<string, NodePath[]> {
  let names = typeScriptNames.get(block.node)
  if (names) return names
  typeScriptNames.set(block.node, (names = new Map()))
  for (const path of children(block, 'body').map(unexported)) {
    const { type, id, declare } = path.node as types.TSEnumDeclaration
    if (!/^TS(Enum|Module|ImportEquals)Declaration$/.test(type) || declare) continue
    names.set(id.name, [...(names.get(id.name) ?? []), path])
  }
  return names
}

/** Nor do they hold the parameters of a constructor that are also properties. */
export function hasParameterProperty(path: NodePath, name: string): boolean {
  return (path.isClassMethod() ? path.node.params : []).some((one) => {
    if (one.type !== 'TSParameterProperty') return false
    const target = one.parameter.type === 'Identifier' ? one.parameter : one.parameter.left
    return target.type === 'Identifier' && target.name === name
  })
}

/** The parts of an enum or a namespace see each other's members and exports. */
function isMember(path: NodePath, name: string): boolean {
  if (!path.isTSEnumDeclaration() && !path.isTSModuleDeclaration()) return false
  const block = path.findParent((one) => one.isBlock())!
  const parts = typeScriptNamesIn(block).get((path.node.id as types.Identifier).name) ?? [path]
  return parts.some((part) => {
    if (part.isTSEnumDeclaration())
      return membersOf(part).some((one) => keyText(child(one, 'id')) === name)
    const statements = part.node === path.node ? [] : children(child(part, 'body'), 'body')
    return statements.some(
      (one) => one.isExportNamedDeclaration() && Object.hasOwn(one.getBindingIdentifiers(), name),
    )
  })
}

function membersOf(declaration: NodePath): NodePath[] {
  // Babel 8 has them in a body.
  const body = child(declaration, 'body')
  return children(body.node ? body : declaration, 'members')
}

function typeScriptBinding([path, another]: NodePath[]): Binding<NodePath> {
  const { node } = path!
  if (node.type === 'TSEnumDeclaration' && !another) {
    const members = membersOf(path!).flatMap((one): [string, NodePath][] => {
      const value = child(one, 'initializer')
      return value.node ? [[keyText(child(one, 'id'))!, value]] : []
    })
    const initialisers = membersOf(path!).map((one) => child(one, 'initializer'))
    const values = enumValues(initialisers.map((one) => (one.node ? syntaxOf(one) : undefined)))
    return { is: 'enum', members: new Map(members), values }
  }
  return node.type === 'TSImportEqualsDeclaration' &&
    node.moduleReference.type === 'TSExternalModuleReference'
    ? { is: 'import', specifier: node.moduleReference.expression.value, name: '=' }
    : { is: 'other' }
}

function importBinding(path: NodePath): Binding<NodePath> {
  const specifier = (path.parent as types.ImportDeclaration).source.value
  if (path.isImportSpecifier())
    return { is: 'import', specifier, name: keyText(child(path, 'imported'))! }
  return { is: 'import', specifier, name: path.isImportNamespaceSpecifier() ? '*' : 'default' }
}

function variableBinding(path: NodePath, name: string): Binding<NodePath> {
  const [id, value] = [child(path, 'id'), child(path, 'init')]
  const is = (path.parent as types.VariableDeclaration).kind === 'const' ? 'const' : 'let'
  if (!value.node) return { is: 'other' }
  if (id.isIdentifier()) return { is, value }
  const property = children(id, 'properties').find(
    (one) =>
      one.isObjectProperty({ computed: false }) && child(one, 'value').isIdentifier({ name }),
  )
  const key = property && keyText(child(property, 'key'))
  return key === undefined ? { is: 'other' } : { is, value, key }
}

/** A member's decorators and computed name do not see its parameters. */
function scopeOf(identifier: NodePath): NodePath['scope'] {
  const { scope } = identifier
  const decorator = identifier.findParent((one) => one.isDecorator() || one.node === scope.block)
  return decorator?.isDecorator() && scope.path.isMethod() ? scope.parent : scope
}

/** Nothing for a global. Inside `with`, any name may be the object's. */
export function bindingOf(identifier: NodePath): Binding<NodePath> | undefined {
  const { name } = identifier.node as types.Identifier
  const binding = scopeOf(identifier).getBinding(name)
  for (let at = identifier.parentPath; at; at = at.parentPath) {
    const isUnlisted = at.isWithStatement() || isMember(at, name) || hasParameterProperty(at, name)
    if (isUnlisted) return { is: 'other' }
    const declarations = at.isBlock() && typeScriptNamesIn(at).get(name)
    if (declarations) return typeScriptBinding(declarations)
    if (at.node === binding?.scope.block) break
  }
  if (!binding) return undefined
  const { path, constant } = binding
  if (path.find((one) => 'declare' in one.node && !!one.node.declare)) return undefined
  if (path.parentPath?.isImportDeclaration()) return importBinding(path)
  if (constant && path.isVariableDeclarator()) return variableBinding(path, name)
  if (constant && path.isClassDeclaration()) return { is: 'class' }
  return { is: constant && path.isFunctionDeclaration() ? 'function' : 'other' }
}
