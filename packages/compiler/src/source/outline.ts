import type { Fact, Grammar } from './grammar.ts'

/** A node, and where it stands in its file. */
export interface Place<N> {
  node: N
  parent: Place<N> | undefined
  fact: Fact<N> | undefined
  /** Its number in the order of the source. Those of the nodes below it go up to `end`. */
  start: number
  end: number
  isInType: boolean
}

/** A place with a fact of one kind. */
export type PlaceOf<N, Is> = Place<N> & { fact: Extract<Fact<N>, { is: Is }> }

export function has<N, Is extends Fact<N>['is']>(
  place: Place<N> | undefined,
  is: Is,
): place is PlaceOf<N, Is> {
  return place?.fact?.is === is
}

export function contains<N>(outer: Place<N>, inner: Place<N>): boolean {
  return outer.start <= inner.start && inner.start < outer.end
}

/** The one walk over a file. It needs no positions, which nodes that a plugin made do not have. */
export class Outline<N> {
  /** In the order of the source. */
  readonly places: Place<N>[] = []
  readonly #byNode = new Map<N, Place<N>>()

  constructor(
    readonly grammar: Grammar<N>,
    root: N,
  ) {
    const { places } = this
    const placeFor = (node: N, parent?: Place<N>): Place<N> => {
      const fact = grammar.factOf(node, parent?.node)
      const isInType = fact?.is === 'type' || !!parent?.isInType
      return { node, parent, fact, start: 0, end: 0, isInType }
    }
    // Not by recursion: a generated file can chain thousands of operators.
    const pending = [placeFor(root)]
    for (let place = pending.pop(); place; place = pending.pop()) {
      place.end = places.push(place)
      place.start = place.end - 1
      this.#byNode.set(place.node, place)
      const children = grammar.childrenOf(place.node)
      for (let i = children.length; i--;) pending.push(placeFor(children[i]!, place))
    }
    for (let i = places.length; i--;) {
      const { parent, end } = places[i]!
      if (parent && parent.end < end) parent.end = end
    }
  }

  placeOf(node: N): Place<N> | undefined {
    return this.#byNode.get(node)
  }

  childrenOf({ start, end }: Place<N>): Place<N>[] {
    const children: Place<N>[] = []
    for (let i = start + 1; i < end; i = this.places[i]!.end) children.push(this.places[i]!)
    return children
  }

  /** A place, and all that is below it. */
  within({ start, end }: Place<N>): Place<N>[] {
    return this.places.slice(start, end)
  }

  /** An expression with all the wrappers around it. */
  wrapped(place: Place<N>): Place<N> {
    while (place.parent && this.grammar.inside(place.parent.node) === place.node) {
      place = place.parent
    }
    return place
  }
}
