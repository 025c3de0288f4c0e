// The calls and decorators of a file, as the compiler takes them.
import type { CallSite, DecoratorSite, Parameter } from '../host.ts'
import type { Member } from './grammar.ts'
import type { Flavour, Lowering } from './lowering.ts'
import { bodyFor } from './move.ts'
import { has, type Place, type PlaceOf } from './outline.ts'
import type { Source } from './source.ts'

export function callSite<N>({ outline }: Source<N>, call: Place<N>): CallSite<N> {
  const { grammar } = outline
  const { node, parent } = outline.wrapped(call)
  return {
    node: call.node,
    assignedTo: grammar.assignedTo(node, parent!.node),
    isOperand: grammar.isOperand(node, parent!.node),
  }
}

function parametersOf<N>({ untimed }: Source<N>, member: Member<N> | undefined): Parameter[] {
  if (member?.kind === 'accessor') {
    return [{ name: member.isNamed ? member.key : undefined, rest: false }]
  }
  return (member?.callable?.parameters ?? [])
    .map(({ target, isRest }) => {
      const syntax = untimed.syntaxOf(target)
      return { name: syntax.is === 'identifier' ? syntax.name : undefined, rest: isRest }
    })
    .filter(({ name }) => name !== 'this')
}

/** A legacy decorator is for both halves of a property, and TypeScript wants it on the first. */
function setterFor<N>(source: Source<N>, getter: PlaceOf<N, 'member'>): PlaceOf<N, 'member'> {
  const { key, isStatic } = getter.fact
  const setters = source.outline
    .childrenOf(getter.parent!)
    .filter((one) => has(one, 'member'))
    .filter(({ fact }) => fact.kind === 'setter' && fact.isStatic === isStatic)
  const mayMatch = ({ fact }: PlaceOf<N, 'member'>): boolean => !fact.key || !key
  return setters.find(({ fact }) => fact.key === key) ?? setters.find(mayMatch) ?? getter
}

/** The member whose arguments a decorator checks. A class may have no constructor. */
function memberFor<N>(
  source: Source<N>,
  owner: Place<N> | undefined,
  flavour: Flavour | undefined,
): PlaceOf<N, 'member'> | undefined {
  if (has(owner, 'class')) {
    const { members } = source.classAt(owner)
    return members.find(({ fact }) => fact.kind === 'constructor' && fact.callable?.body)
  }
  if (!has(owner, 'member')) return undefined
  return owner.fact.kind === 'getter' && flavour !== 'standard' ? setterFor(source, owner) : owner
}

export function decoratorSite<N>(
  source: Source<N>,
  decorator: PlaceOf<N, 'decorator'>,
  lowering: Lowering,
): DecoratorSite<N> {
  const { flavour, emitsMetadata } = lowering
  const member = memberFor(source, decorator.parent, flavour)
  const kind = member?.fact.kind ?? (has(decorator.parent, 'holder') ? 'field' : 'parameter')
  const isOfClass = has(decorator.parent, 'class') || kind === 'constructor' || kind === 'block'
  return {
    node: decorator.fact.expression,
    target: isOfClass ? 'class' : kind,
    parameters: parametersOf(source, member?.fact),
    bodyFor: (operands) => member && bodyFor(source, decorator, member, lowering, operands),
    mustStay: emitsMetadata,
  }
}
