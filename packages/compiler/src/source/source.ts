import { internalBeside } from '../entry-points.ts'
import type { Binding, Reading, Span } from '../host.ts'
import { numberedNames } from '../names.ts'
import type { Options } from '../options.ts'
import { moduleOf } from '../read/callee.ts'
import { bindingFor, declarationOf, specifierOf } from './bindings.ts'
import { readClass, type Class } from './classes.ts'
import { DeadZone } from './dead-zone.ts'
import type { Variable } from './environment.ts'
import { unwrap, type Grammar } from './grammar.ts'
import { Outline, type Place, type PlaceOf } from './outline.ts'
import { Scopes } from './scopes.ts'

/** These have their value from the start of their environment. */
const HOISTED = /^(function|import|parameter|other)$/

function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key)!
  }
}

/** One file of the user's, as it was read. */
export class Source<N> {
  readonly outline: Outline<N>
  readonly scopes: Scopes<N>
  /** Tells of a variable only where it is sure to have its value. */
  readonly timed: Reading<N>
  /** Tells of a variable as it will be. That is cheaper, and the other is found out through it. */
  readonly untimed: Reading<N>
  readonly uniqueName = numberedNames((name) => this.scopes.mentions(name))
  readonly classAt = remembered((place: PlaceOf<N, 'class'>): Class<N> => readClass(this, place))

  readonly horizonsIn = remembered((_: Place<N>) => new Map<Place<N>, number>())

  readonly deadZoneOf = remembered((variable: Variable<N>): DeadZone<N> | undefined => {
    const declaration = declarationOf(variable)
    if (!declaration || HOISTED.test(declaration.kind)) return undefined
    return new DeadZone(this, variable.environment, declaration.place)
  })

  readonly #bindingFor = remembered((variable: Variable<N>): Binding<N> =>
    bindingFor(this.outline.grammar, variable, this.scopes.hasEval),
  )

  constructor(
    grammar: Grammar<N>,
    root: N,
    readonly text: string,
    readonly options: Options,
  ) {
    this.outline = new Outline(grammar, root)
    this.scopes = new Scopes(this.outline)
    this.untimed = {
      text,
      syntaxOf: grammar.syntaxOf,
      spanOf: (node): Span => grammar.spanOf(unwrap(grammar, node)),
      bindingOf: (node): Binding<N> | undefined => this.#bindingAt(this.#placeOf(node)),
    }
    this.timed = {
      ...this.untimed,
      bindingOf: (node): Binding<N> | undefined => this.#timedBindingOf(node),
    }
  }

  /** The specifier by which this file finds `tersetype/internal`. */
  get internal(): string {
    const { grammar, places } = this.outline
    const sources = places.flatMap(({ fact }) => (fact?.is === 'import' ? [fact.source] : []))
    return internalBeside(sources.map((node) => specifierOf(grammar, node)))
  }

  #placeOf(identifier: N): Place<N> | undefined {
    return this.outline.placeOf(unwrap(this.outline.grammar, identifier))
  }

  #bindingAt(place: Place<N> | undefined): Binding<N> | undefined {
    const use = place && this.scopes.resolutionOf(place)
    return use?.isCertain ? use.variable && this.#bindingFor(use.variable) : { is: 'other' }
  }

  #timedBindingOf(identifier: N): Binding<N> | undefined {
    const place = this.#placeOf(identifier)
    const binding = this.#bindingAt(place)
    const variable = place && this.scopes.resolutionOf(place)?.variable
    const zone = variable && this.deadZoneOf(variable)
    if (!zone) return binding
    if (zone.holds(place)) return { is: 'other', isEarly: 'directly' }
    // A `require` counts as an import, which is hoisted.
    if (moduleOf(this.untimed, identifier) !== undefined) return binding
    return zone.mayHold([place]) ? { is: 'other', isEarly: 'perhaps' } : binding
  }
}
