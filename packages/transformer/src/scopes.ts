// Which declaration an identifier refers to. The type checker knows too, but `transpileModule`
// and other hosts of single files have none to lend.
import type * as ts from 'typescript'
import type { Tree, TypeScript } from './tree.ts'

/** Every declaration of each name. */
type Names = Map<string, ts.Node[]>

function add(ts: TypeScript, names: Names, declaration: ts.NamedDeclaration): void {
  const { name } = declaration
  if (!name) return
  if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
    for (const element of name.elements) if (ts.isBindingElement(element)) add(ts, names, element)
  } else if (ts.isIdentifier(name) || ts.isStringLiteral(name)) {
    names.set(name.text, [...(names.get(name.text) ?? []), declaration])
  }
}

function isVar(ts: TypeScript, list: ts.VariableDeclarationList): boolean {
  return !(list.flags & ts.NodeFlags.BlockScoped)
}

function hasModifier(ts: TypeScript, node: ts.Node, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0
}

/** What a statement declares in its own block. An ambient declaration names a global. */
function addStatement(ts: TypeScript, names: Names, node: ts.Node): void {
  if (hasModifier(ts, node, ts.ModifierFlags.Ambient)) return
  if (ts.isVariableStatement(node)) addStatement(ts, names, node.declarationList)
  else if (ts.isVariableDeclarationList(node)) {
    if (!isVar(ts, node)) for (const one of node.declarations) add(ts, names, one)
  } else if (ts.isImportDeclaration(node) && node.importClause) {
    const { namedBindings } = node.importClause
    add(ts, names, node.importClause)
    if (!namedBindings) return
    const named = ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]
    for (const one of named) add(ts, names, one)
  } else if (
    (ts.isFunctionDeclaration(node) && node.body) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node)
  ) {
    add(ts, names, node)
  }
}

/** Each `var` below a body, and in a script each function of an inner block. */
function addHoisted({ ts, file }: Tree, names: Names, body: ts.Node): void {
  function visit(node: ts.Node, parent: ts.Node): void {
    if (ts.isFunctionDeclaration(node)) {
      if (parent !== body && !ts.isExternalModule(file)) add(ts, names, node)
    } else if (ts.isVariableDeclarationList(node)) {
      if (!isVar(ts, node) || hasModifier(ts, parent, ts.ModifierFlags.Ambient)) return
      for (const one of node.declarations) add(ts, names, one)
    } else if (!ts.isExpression(node) && !ts.isClassLike(node) && !ts.isModuleDeclaration(node)) {
      ts.forEachChild(node, (child) => visit(child, node))
    }
  }
  ts.forEachChild(body, (child) => visit(child, body))
}

export class Scopes {
  readonly #names = new Map<ts.Node, Names>()

  constructor(readonly tree: Tree) {}

  /** The names that a node declares for the code inside it. */
  namesIn(node: ts.Node): Names {
    let names = this.#names.get(node)
    if (!names) this.#names.set(node, (names = this.#collect(node)))
    return names
  }

  /** None for a global. Inside `with`, any name may be the object's. */
  declarationsOf(identifier: ts.Identifier): ts.Node[] {
    const { ts } = this.tree
    let child: ts.Node = identifier
    let isOutside = false
    for (const node of this.tree.ancestorsOf(identifier)) {
      if (ts.isWithStatement(node) && child === node.statement) return [node]
      // A member's decorators and computed name do not see its parameters.
      isOutside ||= ts.isDecorator(child) || ts.isComputedPropertyName(child)
      const found = !isOutside && this.namesIn(node).get(identifier.text)
      if (found) return found
      isOutside &&= ts.isParameter(node)
      child = node
    }
    return []
  }

  #collect(node: ts.Node): Names {
    const { tree } = this
    const { ts } = tree
    const names: Names = new Map()
    const parent = tree.parentOf(node)
    if (ts.isSourceFile(node) || ts.isBlock(node) || ts.isModuleBlock(node)) {
      for (const statement of node.statements) addStatement(ts, names, statement)
      const isBody = ts.isFunctionLike(parent) || ts.isClassStaticBlockDeclaration(parent)
      if (!ts.isBlock(node) || isBody) addHoisted(tree, names, node)
    } else if (ts.isCaseBlock(node)) {
      for (const one of node.clauses.flatMap((clause) => clause.statements)) {
        addStatement(ts, names, one)
      }
    } else if (ts.isForStatement(node) || ts.isForInStatement(node) || ts.isForOfStatement(node)) {
      if (node.initializer) addStatement(ts, names, node.initializer)
    } else if (ts.isCatchClause(node) && node.variableDeclaration) {
      add(ts, names, node.variableDeclaration)
    } else if (ts.isFunctionLike(node)) {
      for (const parameter of node.parameters) add(ts, names, parameter)
      if (ts.isFunctionExpression(node) && !names.has(node.name?.text ?? '')) add(ts, names, node)
    } else if (ts.isClassExpression(node)) add(ts, names, node)
    else if (ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node))
      this.#addMerged(names, node)
    return names
  }

  /** The parts of an enum or a namespace see each other's members and exports. */
  #addMerged(names: Names, node: ts.EnumDeclaration | ts.ModuleDeclaration): void {
    const { ts } = this.tree
    const parts = this.namesIn(this.tree.parentOf(node)).get(node.name.text) ?? [node]
    for (const part of parts) {
      if (ts.isEnumDeclaration(part)) for (const member of part.members) add(ts, names, member)
      if (!ts.isModuleDeclaration(part) || !part.body) continue
      for (const [name, declarations] of this.namesIn(part.body)) {
        const isExported = declarations.some((one) => hasModifier(ts, one, ts.ModifierFlags.Export))
        if (isExported) names.set(name, declarations)
      }
    }
  }
}
