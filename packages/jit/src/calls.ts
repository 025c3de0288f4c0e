// `t`, `is`, `validate` and `parse` are given their assertion at each call, and must find its guard
// in less time than the guard takes.
import { CallCache, canBeKey, detach, emptyTable, TextCache } from '../../runtime/src/tooling.ts'
import type { CallEntry, Finder, Node } from '../../runtime/src/tooling.ts'
import { generateFits, type Fits } from './fits.ts'
import { Slots } from './slots.ts'
import type { Heat } from './tiers.ts'

interface Busy<Guard> {
  guard: Guard
  fits: Fits
}

/** One assertion, with the same names and placeholders. */
interface Site<Guard> {
  heat: Heat
  busy?: Busy<Guard> | undefined
}

export class Calls<Guard> implements Finder<Guard> {
  /** The latest guard that was generated for each text. It is emptied with `#kept`, which weighs it. */
  #byText = emptyTable<Busy<Guard>>()
  readonly #kept = new TextCache<Busy<Guard>>(() => (this.#byText = emptyTable()))
  /** For calls with no names or placeholders. */
  readonly #slots = new Slots<Guard>()
  readonly #sites: CallCache<Site<Guard>>
  readonly #resolve: (assertion: unknown, args: unknown[]) => Node
  readonly #generate: (tree: Node) => Guard

  constructor(
    heat: () => Heat,
    resolve: (assertion: unknown, args: unknown[]) => Node,
    generate: (tree: Node) => Guard,
  ) {
    this.#sites = new CallCache(() => ({ heat: heat() }))
    this.#resolve = resolve
    this.#generate = generate
  }

  /** The rest is only ever spread, so that a hit allocates nothing. */
  find(assertion: unknown, ...args: unknown[]): Guard | undefined {
    const guard = args.length === 0 ? this.#slots.find?.(assertion) : undefined
    // V8 folds this comparison of a constant, and not `??`.
    return guard !== undefined ? guard : this.#lookUp(assertion, ...args)
  }

  #lookUp(assertion: unknown, ...args: unknown[]): Guard | undefined {
    const busy = canBeKey(assertion) ? this.#byText[assertion] : undefined
    return busy && (busy.fits ? busy.fits(...args) : args.length === 0)
      ? busy.guard
      : this.#count(assertion, ...args)
  }

  #count(assertion: unknown, ...args: unknown[]): Guard | undefined {
    if (typeof assertion === 'string' && !canBeKey(assertion)) return undefined
    const entry = this.#sites.entryFor(assertion, args)
    if (!entry) return undefined
    const site = entry.made
    const isNew = site.heat.isDue()
    if (isNew) site.busy = this.#generateFor(entry, assertion, args)
    if (site.busy && typeof assertion === 'string' && (isNew || !this.#byText[assertion])) {
      this.#keep(assertion, site.busy, entry.snapshots)
    }
    return site.busy?.guard
  }

  #generateFor(
    entry: CallEntry<Site<Guard>>,
    assertion: unknown,
    args: unknown[],
  ): Busy<Guard> | undefined {
    return entry.made.heat.attempt(() => {
      const guard = this.#generate(this.#resolve(assertion, args.map(detach)))
      const fits = generateFits(entry)
      if (!fits && typeof assertion === 'string') this.#slots.add(detach(assertion), guard)
      return { guard, fits }
    })
  }

  #keep(text: string, busy: Busy<Guard>, snapshots: unknown[]): void {
    this.#kept.add(text, () => busy, snapshots)
    this.#byText[text] = busy
  }
}
