export type Flavour = 'standard' | 'legacy'

/** What will become of the decorators that a file is left with. */
export interface Lowering {
  /** None where the host cannot tell. */
  flavour: Flavour | undefined
  /** Whether what has a decorator gets `design:paramtypes` and the like. */
  emitsMetadata: boolean
  /** Whether a class's name, inside it, is known to mean the class without its decorators. */
  keepsOwnName?: boolean
  /** Whether each becomes a statement that a report of coverage counts. */
  isCounted?: boolean
}

/** By TypeScript's `compilerOptions`. */
export function loweringOf(options: {
  experimentalDecorators?: boolean | undefined
  emitDecoratorMetadata?: boolean | undefined
}): Lowering {
  const flavour = options.experimentalDecorators ? 'legacy' : 'standard'
  return { flavour, emitsMetadata: !!options.emitDecoratorMetadata }
}
