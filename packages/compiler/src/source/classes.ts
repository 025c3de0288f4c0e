// What runs while a class is being defined.
import { readCallee } from '../read/callee.ts'
import { isInert } from '../read/inert.ts'
import type { Variable } from './environment.ts'
import { has, type Place, type PlaceOf } from './outline.ts'
import type { Source } from './source.ts'

export interface Class<N> {
  members: PlaceOf<N, 'member'>[]
  /** Whether it, a member or a parameter has a decorator that is not ours. It can do anything. */
  hasForeignDecorator: boolean
  /** Whether a decorator of ours stays on it, so that its name is given to another class. */
  isReplaced: boolean
  /** Static blocks, and the initialisers of static fields that are not inert. */
  staticCode: Place<N>[]
  variable: Variable<N> | undefined
}

export function decoratorsOf<N>(source: Source<N>, owner: Place<N>): PlaceOf<N, 'decorator'>[] {
  return source.outline.childrenOf(owner).filter((child) => has(child, 'decorator'))
}

function isOurs<N>({ untimed, options }: Source<N>, expression: N): boolean {
  const syntax = untimed.syntaxOf(expression)
  return syntax.is === 'call' && readCallee(untimed, options, syntax.callee)?.form === 'params'
}

export function readClass<N>(source: Source<N>, place: PlaceOf<N, 'class'>): Class<N> {
  const { outline, scopes, untimed } = source
  const members = outline.childrenOf(place).filter((child) => has(child, 'member'))
  const ofParameters = members
    .flatMap(({ fact }) => fact.callable?.parameters ?? [])
    .flatMap(({ node }) => outline.within(outline.placeOf(node)!))
    .filter((one) => has(one, 'decorator'))
  const decorators = [place, ...members].flatMap((owner) => decoratorsOf(source, owner))
  const staticCode = members.flatMap((member): Place<N>[] => {
    const { kind, isStatic, value } = member.fact
    if (kind === 'block') return [member]
    return isStatic && value && !isInert(untimed, value) ? [outline.placeOf(value)!] : []
  })
  return {
    members,
    hasForeignDecorator:
      ofParameters.length > 0 || decorators.some(({ fact }) => !isOurs(source, fact.expression)),
    isReplaced: false,
    staticCode,
    variable: place.fact.id && scopes.declaredBy(place.fact.id),
  }
}

/** Whether a static field or block gets hold of its class through `this` or `super`. */
export function handsItselfOut<N>({ outline }: Source<N>, { members }: Class<N>): boolean {
  return members
    .filter(({ fact }) => fact.isStatic && !fact.callable)
    .map((member) =>
      member.fact.kind === 'block'
        ? member
        : member.fact.value && outline.placeOf(member.fact.value),
    )
    .some((code) => code && outline.within(code).some((one) => has(one, 'context')))
}
