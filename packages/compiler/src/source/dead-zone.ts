// Whether code can run before a declaration has. A constant that is folded can no longer throw a
// ReferenceError, so it is folded only where that is ruled out.
import { readCallee } from '../read/callee.ts'
import { handsItselfOut } from './classes.ts'
import type { Environment, Variable } from './environment.ts'
import { contains, has, type Place } from './outline.ts'
import type { Source } from './source.ts'

/** Those of our functions that keep the functions that they are given, and call none. */
const KEEPERS = /^(types?|rule|fnTyper)$/

/** The time from the start of an environment to the end of one of its declarations. */
export class DeadZone<N> {
  readonly #source: Source<N>
  readonly #environment: Environment<N>
  readonly #declared: Place<N>
  /** Where the declaration is sure to have run, once it is passed: a `case` can be jumped over. */
  readonly #reach: Place<N>
  /** For each function that was followed: a place before which it cannot run. */
  readonly #horizons: Map<Place<N>, number>
  /** That of the search that is under way. */
  #horizon = Infinity

  constructor(source: Source<N>, environment: Environment<N>, declared: Place<N>) {
    this.#source = source
    this.#environment = environment
    this.#declared = declared
    let reach = environment.place
    if (environment.kind === 'switch') {
      reach = source.outline.childrenOf(reach).find((clause) => contains(clause, declared))!
    }
    this.#reach = reach
    // Shared, or each constant would follow all the calls of a file again.
    this.#horizons = source.horizonsIn(reach)
  }

  /** Whether an identifier is evaluated where it stands, and not safely after the declaration. */
  holds(use: Place<N>): boolean {
    return !this.#isAfter(use) && this.#ownerOf(use) === use
  }

  /**
   * Whether any of these places can be reached in the zone. One in a function is if the function
   * is, so this follows each function to the variable that keeps it, and that to its uses. An
   * export leads nowhere: only a cycle of imports could call it so early.
   */
  mayHold(places: Place<N>[]): boolean {
    const pending = new Set(places.map((place) => this.#ownerOf(place)))
    this.#horizon = Infinity
    for (const place of pending) {
      if (this.#isPassedAt(this.#horizons.get(place) ?? -1)) continue
      // What has left the environment may outlive a run that never got to the declaration.
      const keepers = contains(this.#environment.place, place) && this.#keepersOf(place)
      if (!keepers) return true
      for (const { uses } of keepers) {
        for (const use of uses) if (!use.isInType) pending.add(this.#ownerOf(use))
      }
    }
    for (const place of pending)
      this.#horizons.set(place, Math.max(this.#horizon, this.#horizons.get(place) ?? -1))
    return false
  }

  /** The outermost function or field that a place waits for, or else the place itself. */
  #ownerOf(place: Place<N>): Place<N> {
    let owner = place
    let at: Environment<N> | undefined = this.#source.scopes.around(place)
    for (; at && at !== this.#environment; at = at.parent) if (at.isDeferred) owner = at.place
    return owner
  }

  #isAfter(place: Place<N>): boolean {
    return contains(this.#reach, place) && this.#isPassedAt(place.start)
  }

  /** Whether the declaration has run by then. The search relies on that from here on. */
  #isPassedAt(start: number): boolean {
    if (start < this.#declared.end) return false
    this.#horizon = Math.min(this.#horizon, start)
    return true
  }

  /** The variables through which alone a value can be reached in the zone. None if it gets away. */
  #keepersOf(place: Place<N>): Variable<N>[] | undefined {
    const { scopes } = this.#source
    const { fact } = place
    if (fact?.is !== 'function' || !fact.isDeclaration) {
      return this.#isAfter(place) ? [] : this.#follow(place)
    }
    // It is hoisted to the start of its block, and outside strict code it is seen beyond that.
    const around = scopes.around(place)
    if (this.#isAfter(around.place)) return []
    if (!scopes.isModule && around.home !== around && around !== this.#environment) return undefined
    return this.#keptAs(fact.id, place)
  }

  #keptAs(id: N | undefined, place: Place<N>): Variable<N>[] | undefined {
    const { scopes, outline } = this.#source
    const variable = id && scopes.declaredBy(id)
    if (!variable) return []
    const name = outline.grammar.syntaxOf(id)
    const isMember = name.is === 'identifier' && variable.environment.exports.has(name.name)
    return isMember && !this.#isAfter(place) ? undefined : [variable]
  }

  /** Goes up from a value, through all that only keeps it. */
  #follow(start: Place<N>): Variable<N>[] | undefined {
    const source = this.#source
    const { outline, untimed, options } = source
    const keepers: Variable<N>[] = []
    for (let place = outline.wrapped(start); place.parent; place = outline.wrapped(place.parent)) {
      const { parent, node } = place
      if (has(parent, 'export')) return keepers
      if (has(parent, 'variable')) {
        const { target, bound } = parent.fact
        const kept = bound[0]?.id === target ? this.#keptAs(target, parent) : undefined
        return kept && [...keepers, ...kept]
      }
      if (has(parent, 'class')) {
        const read = source.classAt(parent)
        const kept = this.#keptAs(parent.fact.id, parent)
        if (!kept || read.hasForeignDecorator || handsItselfOut(source, read)) return undefined
        keepers.push(...kept)
        if (parent.fact.isDeclaration) return keepers
      } else if (has(parent, 'call')) {
        const call = untimed.syntaxOf(parent.node)
        const callee = call.is === 'call' && call.callee !== node && call.callee
        const form = callee && readCallee(untimed, options, callee)?.form
        if (!form || !KEEPERS.test(form)) return undefined
      } else if (!has(parent, 'holder') && !(has(parent, 'member') && parent.fact.value === node)) {
        return undefined
      }
    }
    return undefined
  }
}
