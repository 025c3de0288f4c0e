/** The arguments that a schema was made from. */
export type Source = [assertion: unknown, placeholders: unknown[]]

/**
 * A schema keeps its source, compiled or not. That is all that another expression needs in order
 * to embed it, so schemas from any copy or release of the package fit together.
 */
export function sourceOf(schema: unknown): Source | undefined {
  const source = (schema as { '~tersetype'?: { source?: Source } } | undefined)?.['~tersetype']
  return source?.source
}
