import type * as ts from 'typescript'
import type { Fact, Imported, Modifiers } from '../../compiler/src/source/grammar.ts'
import { boundBy, callableOf, hasModifier, keyText, memberOf } from './patterns.ts'
import type { TypeScript } from './typescript.ts'

type TsFact = Fact<ts.Node> | undefined

function modifiersOf({ SyntaxKind }: TypeScript, node: ts.Node): Modifiers {
  return {
    isExported: hasModifier(node, SyntaxKind.ExportKeyword),
    isAmbient: hasModifier(node, SyntaxKind.DeclareKeyword),
  }
}

function importFact(
  ts: TypeScript,
  { importClause, moduleSpecifier }: ts.ImportDeclaration,
): TsFact {
  const { name: id, namedBindings: named, phaseModifier } = importClause ?? {}
  const isType = phaseModifier === ts.SyntaxKind.TypeKeyword
  const parts: Imported<ts.Node>[] = id ? [{ node: id, id, name: 'default', isType }] : []
  if (named && ts.isNamespaceImport(named)) {
    parts.push({ node: named, id: named.name, name: '*', isType })
  }
  for (const node of named && ts.isNamedImports(named) ? named.elements : []) {
    const { text: name } = node.propertyName ?? node.name
    parts.push({ node, id: node.name, name, isType: isType || node.isTypeOnly })
  }
  return { is: 'import', source: moduleSpecifier, parts, isExported: false }
}

function importEqualsFact(ts: TypeScript, node: ts.ImportEqualsDeclaration): TsFact {
  const { name: id, moduleReference, isTypeOnly: isType } = node
  const modifiers = modifiersOf(ts, node)
  if (!ts.isExternalModuleReference(moduleReference)) return { is: 'alias', id, ...modifiers }
  const parts = [{ node, id, name: '=', isType }]
  return { is: 'import', source: moduleReference.expression, parts, ...modifiers }
}

function variablesFact(ts: TypeScript, list: ts.Node, parent: ts.Node): TsFact {
  const { BlockScoped, Const, Let } = ts.NodeFlags
  const flags = list.flags & BlockScoped
  const keyword = flags === Const ? 'const' : flags === Let ? 'let' : flags ? 'using' : 'var'
  const statement = ts.isVariableStatement(parent) ? parent : list
  return { is: 'variables', keyword, statement, ...modifiersOf(ts, statement) }
}

function callFact(ts: TypeScript, call: ts.CallExpression, parent: ts.Node): TsFact {
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return call.arguments[0] && { is: 'load', source: call.arguments[0] }
  }
  const isInChain =
    ts.isOptionalChain(call) && ts.isOptionalChain(parent) && parent.expression === call
  return { is: 'call', isInChain }
}

/** The caller has told the node's kind. */
function as<T extends ts.Node>(node: ts.Node): T {
  return node as T
}

export function factOf(ts: TypeScript, node: ts.Node, parent: ts.Node = node): TsFact {
  const Kind = ts.SyntaxKind
  switch (node.kind) {
    case Kind.Identifier:
      return { is: 'name', name: as<ts.Identifier>(node).text }
    case Kind.ThisKeyword:
    case Kind.SuperKeyword:
    case Kind.PrivateIdentifier:
    case Kind.MetaProperty:
      return { is: 'context' }
    case Kind.CallExpression:
      return callFact(ts, as(node), parent)
    case Kind.Decorator:
      return { is: 'decorator', expression: as<ts.Decorator>(node).expression }
    case Kind.ExpressionStatement:
      return isDirective(ts, node) ? { is: 'directive' } : undefined

    case Kind.Block:
    case Kind.ForStatement:
    case Kind.CatchClause:
      return { is: 'block', kind: 'block' }
    case Kind.ForInStatement:
    case Kind.ForOfStatement:
      return {
        is: 'block',
        kind: 'block',
        assigned: boundBy(ts, as<ts.ForOfStatement>(node).initializer),
      }
    case Kind.CaseBlock:
      return { is: 'block', kind: 'switch' }
    case Kind.WithStatement:
      return { is: 'block', kind: 'with', outside: as<ts.WithStatement>(node).expression }
    case Kind.BinaryExpression: {
      const { left, operatorToken } = as<ts.BinaryExpression>(node)
      const { kind } = operatorToken
      const assigns = kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment
      return assigns ? { is: 'assignment', assigned: boundBy(ts, left) } : undefined
    }
    case Kind.PrefixUnaryExpression:
    case Kind.PostfixUnaryExpression: {
      const { operator, operand } = as<ts.PrefixUnaryExpression>(node)
      const assigns = operator === Kind.PlusPlusToken || operator === Kind.MinusMinusToken
      return assigns ? { is: 'assignment', assigned: boundBy(ts, operand) } : undefined
    }

    case Kind.FunctionDeclaration:
    case Kind.FunctionExpression:
    case Kind.ArrowFunction: {
      const fn = as<ts.FunctionDeclaration>(node)
      const isDeclaration = node.kind === Kind.FunctionDeclaration
      const callable = callableOf(ts, fn)
      return { is: 'function', id: fn.name, isDeclaration, callable, ...modifiersOf(ts, fn) }
    }
    case Kind.ClassDeclaration:
    case Kind.ClassExpression: {
      const { name: id, heritageClauses } = as<ts.ClassDeclaration>(node)
      const isDeclaration = node.kind === Kind.ClassDeclaration
      const isDerived = !!heritageClauses?.some(({ token }) => token === Kind.ExtendsKeyword)
      return { is: 'class', id, isDeclaration, isDerived, ...modifiersOf(ts, node) }
    }
    case Kind.ClassStaticBlockDeclaration:
      return memberOf(ts, node, 'block')
    case Kind.Constructor:
      return memberOf(ts, node, 'constructor')
    case Kind.MethodDeclaration:
      return memberOf(ts, node, 'method')
    case Kind.GetAccessor:
      return memberOf(ts, node, 'getter')
    case Kind.SetAccessor:
      return memberOf(ts, node, 'setter')
    case Kind.PropertyDeclaration:
      return memberOf(ts, node, hasModifier(node, Kind.AccessorKeyword) ? 'accessor' : 'field')
    case Kind.ArrayLiteralExpression:
    case Kind.ObjectLiteralExpression:
    case Kind.PropertyAssignment:
    case Kind.ShorthandPropertyAssignment:
    case Kind.NamedExports:
    case Kind.ExportSpecifier:
      return { is: 'holder' }
    case Kind.HeritageClause:
      return { is: as<ts.HeritageClause>(node).token === Kind.ExtendsKeyword ? 'holder' : 'type' }
    case Kind.ExpressionWithTypeArguments:
      return ts.isHeritageClause(parent) ? { is: 'holder' } : undefined

    case Kind.VariableDeclarationList:
      return variablesFact(ts, node, parent)
    case Kind.VariableDeclaration: {
      const { name: target, initializer: value } = as<ts.VariableDeclaration>(node)
      return { is: 'variable', target, bound: boundBy(ts, target), value }
    }
    case Kind.EnumDeclaration: {
      const { name: id, members: all } = as<ts.EnumDeclaration>(node)
      const members = all.map((one) => ({
        key: keyText(ts, one.name) ?? '',
        value: one.initializer,
      }))
      return { is: 'enum', id, members, ...modifiersOf(ts, node) }
    }
    case Kind.ModuleDeclaration: {
      const { name } = as<ts.ModuleDeclaration>(node)
      const { isExported, isAmbient } = modifiersOf(ts, node)
      if (!ts.isIdentifier(name) || (isAmbient && name.text === 'global')) return { is: 'type' }
      const isDotted = ts.isModuleDeclaration(parent)
      return { is: 'namespace', ids: [name], isExported: isExported || isDotted, isAmbient }
    }

    case Kind.ImportDeclaration:
      return importFact(ts, as(node))
    case Kind.ImportEqualsDeclaration:
      return importEqualsFact(ts, as(node))
    case Kind.ExportDeclaration: {
      const { isTypeOnly, moduleSpecifier: source } = as<ts.ExportDeclaration>(node)
      return isTypeOnly ? { is: 'type' } : { is: 'export', source }
    }
    case Kind.ExportAssignment:
      return { is: 'export', source: undefined }
    case Kind.InterfaceDeclaration:
    case Kind.TypeAliasDeclaration:
    case Kind.TypeParameter:
    case Kind.IndexSignature:
      return { is: 'type' }
    default:
      return node.kind >= Kind.FirstTypeNode && node.kind <= Kind.LastTypeNode
        ? { is: 'type' }
        : undefined
  }
}

export function isDirective(ts: TypeScript, node: ts.Node): boolean {
  return ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)
}
