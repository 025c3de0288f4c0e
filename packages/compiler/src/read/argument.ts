import type { Constant } from './fold.ts'

/** An argument, as the runtime's resolve step can take it. */
export interface Argument<N> {
  node: N
  /** Has an operand for each part that exists only at run time. */
  value: unknown
  /** Where it is a primitive. */
  constant?: Constant<N>
  /** Where it is an array or an object that is written out. */
  items?: Argument<N>[]
}

/** The argument, and all that is written out in it. */
export function partsOf<N>(argument: Argument<N>): Argument<N>[] {
  return [argument, ...(argument.items?.flatMap(partsOf) ?? [])]
}
