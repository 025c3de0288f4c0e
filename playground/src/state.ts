// What the user typed. It is kept in the URL's fragment, which no server is sent.

export interface State {
  expression: string
  value: string
}

export function hashFor({ expression, value }: State): string {
  return `#${new URLSearchParams({ expression, value })}`
}

export function stateIn(hash: string): State | undefined {
  const fields = new URLSearchParams(hash.slice(1))
  const expression = fields.get('expression')
  return expression === null ? undefined : { expression, value: fields.get('value') ?? '' }
}
