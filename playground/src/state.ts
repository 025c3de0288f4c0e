// What the user typed. It is kept in the URL's fragment, which no server is sent.

export const SWITCHES = ['parses', 'forPeople'] as const

export interface State {
  expression: string
  value: string
  /** Whether it is a parser even with no form that converts. */
  parses?: boolean
  forPeople?: boolean
}

export function hashFor(state: State): string {
  const fields = new URLSearchParams({ expression: state.expression, value: state.value })
  for (const name of SWITCHES) if (state[name]) fields.set(name, 'on')
  return `#${fields}`
}

export function stateIn(hash: string): State | undefined {
  const fields = new URLSearchParams(hash.slice(1))
  const expression = fields.get('expression')
  if (expression === null) return undefined
  const switches = Object.fromEntries(SWITCHES.map((name) => [name, fields.has(name)]))
  return { expression, value: fields.get('value') ?? '', ...switches }
}
