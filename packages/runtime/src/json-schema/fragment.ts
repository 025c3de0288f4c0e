// JSON Schema while it is being made. No fragment is changed once it is made, so they can be shared.

export interface Fragment {
  [keyword: string]: unknown
  $ref?: Definition
  type?: unknown
  description?: string
  anyOf?: Fragment[]
  allOf?: Fragment[]
  not?: Fragment
  enum?: unknown[]
  properties?: Record<string, Fragment>
  required?: string[]
}

/** What a `$ref` leads to. It gets its place in the document last, once equal ones are known. */
export class Definition {
  body: Fragment = {}
  /** None for a recursion that has no name. */
  readonly name: string | undefined

  constructor(name?: string) {
    this.name = name
  }
}

// OpenAPI 3.0 and many clients take no `true` or `false` for a schema.
export const ANYTHING: Fragment = {}
export const NOTHING: Fragment = { not: ANYTHING }

export function hasOnly(fragment: Fragment, ...keywords: string[]): boolean {
  return Object.keys(fragment).every((keyword) => keywords.includes(keyword))
}

export function isAnything(fragment: Fragment): boolean {
  return hasOnly(fragment)
}

export function isNothing(fragment: Fragment): boolean {
  return !!fragment.not && isAnything(fragment.not) && hasOnly(fragment, 'not')
}

export function described(fragment: Fragment, description: string | undefined): Fragment {
  return description ? { ...fragment, description } : fragment
}

/** A fragment as JSON, with what `place` gives for each definition that it refers to. */
export function textOf(fragment: Fragment, place: (definition: Definition) => unknown): string {
  return JSON.stringify(fragment, (_, value: unknown) =>
    value instanceof Definition ? place(value) : value,
  )
}
