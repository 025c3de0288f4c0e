// Whether, and where, a decorator's checks can move into a function.
import type * as ts from 'typescript'
import type { Body } from '../../compiler/src/host.ts'
import { isReference } from './bindings.ts'
import type { Scopes } from './scopes.ts'
import type { TypeScript } from './tree.ts'

/** The function that a decorated class or member stands for. */
export function functionOf(ts: TypeScript, owner: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (ts.isClassLike(owner))
    return owner.members.filter(ts.isConstructorDeclaration).find(({ body }) => body)
  return ts.isMethodDeclaration(owner) || ts.isSetAccessor(owner) ? owner : undefined
}

function decoratorsOf(ts: TypeScript, owner: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(owner) && ts.getDecorators(owner)) || []
}

/** Whether an expression uses anything that depends on where it stands, given the `hidden` names. */
function isTied(scopes: Scopes, expression: ts.Node, hidden: (name: string) => boolean): boolean {
  const { tree } = scopes
  const { ts } = tree
  function visit(node: ts.Node): boolean | undefined {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      return true
    if (ts.isPrivateIdentifier(node) || ts.isMetaProperty(node)) return true
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit)
    if (!isReference(tree, node) || !(node.text === 'arguments' || hidden(node.text))) return false
    return !scopes.declarationsOf(node).some((one) => tree.isInside(one, expression))
  }
  return !!visit(expression)
}

function isStatic(ts: TypeScript, member: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0
}

/** None unless it is a method with a plain name, whose body runs at the call. */
function pathTo(ts: TypeScript, member: ts.Node): string[] | undefined {
  if (!ts.isMethodDeclaration(member) || !ts.isIdentifier(member.name)) return undefined
  const isAsync = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Async
  if (isAsync || member.asteriskToken || decoratorsOf(ts, member).length > 1) return undefined
  return isStatic(ts, member) ? [member.name.text] : ['prototype', member.name.text]
}

export function bodyFor(scopes: Scopes, decorator: ts.Decorator): Body<ts.Node> | undefined {
  const { tree } = scopes
  const { ts } = tree
  const target = tree.parentOf(decorator)
  const isClass = ts.isClassLike(target)
  const owner = isClass ? target : tree.parentOf(target)
  const [fn, path] = [functionOf(ts, target), isClass ? [] : pathTo(ts, target)]
  if (!fn?.body || !path || !ts.isClassLike(owner) || !owner.name) return undefined
  const { body, parameters } = fn
  const hidden = (name: string): boolean =>
    [fn, body].some((scope) => scopes.namesIn(scope).has(name))
  if (decoratorsOf(ts, target).at(-1) !== decorator || hidden(owner.name.text)) return undefined

  // A subclass makes its fields only in `super()`. A member's decorator may add an initialiser.
  const isBase = !owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
  const members = isClass && isBase ? owner.members.filter((one) => !isStatic(ts, one)) : []
  const early = [
    ...parameters.flatMap((one) =>
      ts.isIdentifier(one.name) ? (one.initializer ?? []) : one.name,
    ),
    ...members.flatMap((one) => (ts.isPropertyDeclaration(one) && one.initializer) || []),
  ]
  const decorators = members.flatMap((one) => decoratorsOf(ts, one)).map((one) => one.expression)
  return {
    name: owner.name.text,
    path,
    early,
    decorators,
    accepts: (node) => !isTied(scopes, node, hidden),
  }
}
