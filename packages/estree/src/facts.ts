import type { Fact, Imported, Modifiers } from '../../compiler/src/source/grammar.ts'
import { isProperty, keyText, type Node } from './node.ts'
import { boundBy, callableOf, memberOf } from './patterns.ts'

/** Each type of TypeScript or Flow stands in one of these. */
const TYPES =
  /^(TS)?(Type(Annotation|Parameter\w+|Alias\w*)|Interface\w+|ClassImplements|IndexSignature|ExpressionWithTypeArguments|TypeReference|TypeQuery|\w+Type|TypeLiteral)$|^(Declare\w+|OpaqueType)$/

function modifiersOf(node: Node, parent: Node | undefined): Modifiers {
  const isExported = parent?.declaration === node || parent?.type === 'TSModuleDeclaration'
  return { isExported: isExported || !!node.isExport, isAmbient: !!node.declare }
}

function isOfTypes({ importKind, exportKind }: Node): boolean {
  return (importKind ?? exportKind ?? 'value') !== 'value'
}

function importedBy(node: Node, statement: Node): Imported<Node> {
  const whole = node.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
  const name = node.type === 'ImportSpecifier' ? keyText(node.imported)! : whole
  return { node, id: node.local, name, isType: isOfTypes(node) || isOfTypes(statement) }
}

function idsOf(name: Node): Node[] {
  return name.type === 'TSQualifiedName' ? [...idsOf(name.left), name.right] : [name]
}

function isInChain(call: Node, parent: Node | undefined): boolean {
  const next = parent?.type === 'TSNonNullExpression' || (parent?.object ?? parent?.callee) === call
  let link: Node | undefined = next ? call : undefined
  while (link && !link.optional) link = link.callee ?? link.object
  return !!link
}

export function factOf(node: Node, parent: Node | undefined): Fact<Node> | undefined {
  const id = node.id ?? undefined
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return { is: 'name', name: node.name }
    case 'ThisExpression':
    case 'Super':
    case 'PrivateIdentifier':
    case 'PrivateName':
    case 'MetaProperty':
      return { is: 'context' }
    case 'CallExpression':
    case 'OptionalCallExpression':
      if (node.callee.type === 'Import') return { is: 'load', source: node.arguments[0]! }
      return { is: 'call', isInChain: isInChain(node, parent) }
    case 'ImportExpression':
      return { is: 'load', source: node.source! }
    case 'Decorator':
      return { is: 'decorator', expression: node.expression }
    case 'Directive':
    case 'ExpressionStatement':
      return node.type === 'Directive' || node.directive != null ? { is: 'directive' } : undefined

    case 'BlockStatement':
    case 'ForStatement':
      return { is: 'block', kind: 'block' }
    case 'ForInStatement':
    case 'ForOfStatement':
      return { is: 'block', kind: 'block', assigned: boundBy(node.left) }
    case 'CatchClause':
      return { is: 'block', kind: 'block', bound: node.param ? boundBy(node.param) : [] }
    case 'SwitchStatement':
      return { is: 'block', kind: 'switch', outside: node.discriminant }
    case 'WithStatement':
      return { is: 'block', kind: 'with', outside: node.object }
    case 'AssignmentExpression':
      return { is: 'assignment', assigned: boundBy(node.left) }
    case 'UpdateExpression':
      return { is: 'assignment', assigned: boundBy(node.argument) }

    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const isDeclaration = !node.type.endsWith('Expression')
      const callable = callableOf(node)
      return { is: 'function', id, isDeclaration, callable, ...modifiersOf(node, parent) }
    }
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const isDeclaration = node.type === 'ClassDeclaration'
      const isDerived = !!node.superClass
      return { is: 'class', id, isDeclaration, isDerived, ...modifiersOf(node, parent) }
    }
    case 'StaticBlock':
      return { is: 'member', kind: 'block', key: undefined, isNamed: false, isStatic: true }
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'TSAbstractMethodDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'TSAbstractAccessorProperty':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
    case 'TSDeclareMethod':
    case 'ObjectMethod':
      return memberOf(node)
    case 'Property':
    case 'ObjectProperty':
      return isProperty(node) ? { is: 'holder' } : memberOf(node)
    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'ExportSpecifier':
      return { is: 'holder' }

    case 'VariableDeclaration': {
      const keyword = node.kind.endsWith('using') ? 'using' : (node.kind as 'var' | 'let' | 'const')
      return { is: 'variables', keyword, statement: node, ...modifiersOf(node, parent) }
    }
    case 'VariableDeclarator':
      return { is: 'variable', target: id!, bound: boundBy(id!), value: node.init ?? undefined }
    case 'TSEnumDeclaration': {
      // Only Babel 7 has them in no body.
      const members = ((node.body as Node) ?? node).members.map((one) => {
        return { key: keyText(one.id!) ?? '', value: one.initializer ?? undefined }
      })
      return { is: 'enum', id: id!, members, ...modifiersOf(node, parent) }
    }
    case 'EnumDeclaration':
      return { is: 'alias', id: id!, ...modifiersOf(node, parent) }
    case 'TSModuleDeclaration':
      if (node.global || node.kind === 'global' || id!.type.endsWith('Literal'))
        return { is: 'type' }
      return { is: 'namespace', ids: idsOf(id!), ...modifiersOf(node, parent) }

    case 'ImportDeclaration': {
      const parts = node.specifiers.map((one) => importedBy(one, node))
      return { is: 'import', source: node.source!, parts, isExported: false }
    }
    case 'TSImportEqualsDeclaration': {
      const { type, expression: source } = node.moduleReference
      const modifiers = modifiersOf(node, parent)
      if (type !== 'TSExternalModuleReference') return { is: 'alias', id: id!, ...modifiers }
      const parts = [{ node, id: id!, name: '=', isType: isOfTypes(node) }]
      return { is: 'import', source, parts, isExported: modifiers.isExported }
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
      if (!isOfTypes(node)) return { is: 'export', source: node.source ?? undefined }
      return node.declaration ? undefined : { is: 'type' }
    default:
      return TYPES.test(node.type) ? { is: 'type' } : undefined
  }
}
