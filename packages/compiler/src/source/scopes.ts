// Which declaration each identifier refers to. A type checker knows too, but most hosts have none.
import { Declarer } from './declare.ts'
import { Environment, resolve, type Resolution, type Variable } from './environment.ts'
import type { Bound } from './grammar.ts'
import { has, type Outline, type Place } from './outline.ts'

function makesModule<N>({ fact, parent }: Place<N>): boolean {
  if (!fact || parent?.parent) return false
  return fact.is === 'import' || fact.is === 'export' || ('isExported' in fact && fact.isExported)
}

export class Scopes<N> {
  readonly top: Environment<N>
  /** Whether it is sure to be strict code. */
  readonly isModule: boolean
  /** Whether it calls `eval`, which can use and assign any variable in its sight. */
  hasEval = false
  readonly #declarer: Declarer<N>
  readonly #outline: Outline<N>
  /** These three go by the number of a place. */
  readonly #around: Environment<N>[] = []
  readonly #opened: (Environment<N> | undefined)[] = []
  readonly #resolutions = new Map<number, Resolution<N>>()

  constructor(outline: Outline<N>) {
    const { places, grammar } = outline
    this.#outline = outline
    this.isModule = places.some(makesModule)
    this.top = new Environment('file', places[0]!)
    this.#declarer = new Declarer(grammar, this.isModule)
    for (const place of places) {
      const around = this.#environmentFor(place)
      this.#around.push(around)
      this.#opened.push(place.isInType ? undefined : this.#declarer.visit(place, around))
      if (has(place, 'name') && place.fact.name === 'eval') this.#meetEval(place, around)
    }
    for (const place of places) if (has(place, 'name')) this.#use(place, place.fact.name)
    for (const { fact } of places) if (fact && 'assigned' in fact) this.#assign(fact.assigned)
  }

  /** Whether a name is declared or used anywhere in the file. */
  mentions(name: string): boolean {
    return this.#declarer.names.has(name)
  }

  /** The environment that a node stands in. */
  around(place: Place<N>): Environment<N> {
    return this.#around[place.start]!
  }

  /** None for what is no use of a name. */
  resolutionOf(use: Place<N>): Resolution<N> | undefined {
    return this.#resolutions.get(use.start)
  }

  declaredBy(id: N): Variable<N> | undefined {
    return this.#declarer.declared.get(id)
  }

  #environmentFor(place: Place<N>): Environment<N> {
    const { parent, node } = place
    if (!parent) return this.top
    const around = this.around(parent)
    const inner = this.#opened[parent.start] ?? around
    const { fact } = parent
    if (has(place, 'decorator')) {
      // That of a parameter does not see the parameters.
      const isOfParameter = around.kind === 'parameters' && !has(parent, 'class')
      return isOfParameter ? around.parent! : around
    }
    if (fact?.is === 'block') return node === fact.outside ? around : inner
    if (fact?.is === 'member' && node === fact.value && !fact.isStatic) {
      return new Environment('initialiser', parent, around)
    }
    if ((fact?.is !== 'function' && fact?.is !== 'member') || !fact.callable) return inner
    if (node === fact.callable.body) return new Environment('body', place, inner)
    // Nor does a computed key.
    return fact.callable.parameters.some((one) => one.node === node) ? inner : around
  }

  #meetEval(place: Place<N>, around: Environment<N>): void {
    if (!has(this.#outline.wrapped(place).parent, 'call')) return
    this.hasEval = true
    if (!this.isModule && around.home !== this.top) around.home.isOpen = true
  }

  #use(place: Place<N>, name: string): void {
    if (this.#declarer.declared.has(place.node)) return
    const resolution = resolve(name, this.around(place))
    resolution.variable?.uses.push(place)
    this.#resolutions.set(place.start, resolution)
    this.#declarer.names.add(name)
  }

  #assign(targets: Bound<N>[] = []): void {
    for (const { id } of targets) {
      const place = this.#outline.placeOf(id)
      const variable = place && this.resolutionOf(place)?.variable
      if (variable) variable.isReassigned = true
    }
  }
}
