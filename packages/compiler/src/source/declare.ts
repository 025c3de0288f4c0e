// What each kind of node declares, and where.
import { Environment, type Declaration, type Variable } from './environment.ts'
import type { Bound, Callable, Grammar, Modifiers } from './grammar.ts'
import { has, type Place, type PlaceOf } from './outline.ts'

type Kind = Declaration<unknown>['kind']

/** Declares the names of one file, node by node in the order of the source. */
export class Declarer<N> {
  /** Every name that is declared anywhere. */
  readonly names = new Set<string>()
  /** The identifiers that declare, and so are no uses. */
  readonly declared = new Map<N, Variable<N> | undefined>()
  /** Parts are matched by name alone, which can only leave more in doubt. */
  readonly #parts = new Map<string, Environment<N>[]>()
  readonly #grammar: Grammar<N>
  readonly #isModule: boolean

  constructor(grammar: Grammar<N>, isModule: boolean) {
    this.#grammar = grammar
    this.#isModule = isModule
  }

  /** Gives the environment that a node opens, if it opens one. */
  visit(place: Place<N>, around: Environment<N>): Environment<N> | undefined {
    const { fact } = place
    switch (fact?.is) {
      case 'block': {
        if (around.kind === 'body' && around.place === place) return undefined
        const inner = new Environment(fact.kind === 'switch' ? 'switch' : 'block', place, around)
        inner.isOpen = fact.kind === 'with'
        for (const bound of fact.bound ?? []) this.#add(inner, 'other', place, bound)
        return inner
      }
      case 'function':
        return this.#function(place as PlaceOf<N, 'function'>, around)
      case 'class':
        if (!fact.id) return undefined
        if (!fact.isDeclaration) return this.#ownName(place, fact.id, around)
        return void this.#add(around, 'class', place, { id: fact.id }, fact)
      case 'member':
        if (fact.kind === 'block') return new Environment('body', place, around)
        return fact.callable && this.#parameters(place, fact.callable, around)
      case 'variable': {
        // That of a `catch` may stand in no list.
        const list = has(place.parent, 'variables') ? place.parent.fact : undefined
        const target = list?.keyword === 'var' ? around.home : around
        for (const one of fact.bound) this.#add(target, list?.keyword ?? 'other', place, one, list)
        return undefined
      }
      case 'enum': {
        const inner = this.#part(place, 'enum', fact.id, fact, around)
        for (const { key } of fact.members) {
          inner.declare(key, { kind: 'other', place, bound: undefined })
          inner.exports.add(key)
          this.names.add(key)
        }
        return inner
      }
      case 'namespace':
        return fact.ids.reduce((outer, id, i) => {
          const modifiers = { isAmbient: fact.isAmbient, isExported: fact.isExported || i > 0 }
          return this.#part(place, 'namespace', id, modifiers, outer)
        }, around)
      case 'alias':
        return void this.#add(around, 'other', place, { id: fact.id }, fact)
      case 'import':
        for (const { id } of fact.parts) this.#add(around, 'import', place, { id })
        return undefined
      case undefined:
      case 'name':
      case 'context':
      case 'type':
      case 'directive':
      case 'variables':
      case 'export':
      case 'load':
      case 'assignment':
      case 'holder':
      case 'call':
      case 'decorator':
        return undefined
    }
  }

  #function(place: PlaceOf<N, 'function'>, around: Environment<N>): Environment<N> {
    const { id, isDeclaration, isAmbient, callable } = place.fact
    if (id && !isDeclaration) around = this.#ownName(place, id, around)
    else if (id && (callable.body || isAmbient || around.isAmbient)) {
      this.#add(around, 'function', place, { id }, place.fact)
      // Outside strict code, a function of a block is also a `var`.
      if (!this.#isModule && around.home !== around) around.home.doubts.add(this.#nameOf(id))
    } else if (id) this.declared.set(id, undefined)
    return this.#parameters(place, callable, around)
  }

  #ownName(place: Place<N>, id: N, around: Environment<N>): Environment<N> {
    const inner = new Environment('block', place, around)
    this.#add(inner, 'other', place, { id })
    return inner
  }

  #parameters(place: Place<N>, callable: Callable<N>, around: Environment<N>): Environment<N> {
    const inner = new Environment('parameters', place, around)
    for (const { bound } of callable.parameters) {
      for (const one of bound) this.#add(inner, 'parameter', place, one)
    }
    return inner
  }

  #part(
    place: Place<N>,
    kind: Kind,
    id: N,
    modifiers: Modifiers,
    around: Environment<N>,
  ): Environment<N> {
    this.#add(around, kind, place, { id }, modifiers)
    const inner = new Environment('namespace', place, around)
    inner.isAmbient ||= modifiers.isAmbient
    inner.parts = this.#parts.get(this.#nameOf(id)) ?? []
    inner.parts.push(inner)
    this.#parts.set(this.#nameOf(id), inner.parts)
    return inner
  }

  #add(to: Environment<N>, kind: Kind, place: Place<N>, bound: Bound<N>, how?: Modifiers): void {
    const name = this.#nameOf(bound.id)
    const isMember = to.kind === 'namespace' && (to.isAmbient || !!how?.isExported)
    // `declare` makes no variable. At the top level it speaks of a global.
    const isAmbient = to.isAmbient || how?.isAmbient
    const variable = isAmbient ? undefined : to.declare(name, { kind, place, bound })
    if (isAmbient && to.kind !== 'file') to.doubts.add(name)
    if (isMember) to.exports.add(name)
    // It is a property of the namespace, to which anyone can assign.
    if (variable && isMember && (kind === 'let' || kind === 'var')) variable.isReassigned = true
    this.declared.set(bound.id, variable)
    this.names.add(name)
  }

  #nameOf(id: N): string {
    const syntax = this.#grammar.syntaxOf(id)
    return syntax.is === 'identifier' ? syntax.name : ''
  }
}
