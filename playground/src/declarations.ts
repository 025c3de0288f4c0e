// The editor holds one expression, or declarations as TypeScript writes them, of which the last is
// what is checked.

export interface Declaration {
  name: string
  /** An expression, or a number. */
  text: string
  /** Where a place in `text` is in the editor. */
  offsetOf(offset: number): number
}

export interface Document {
  declarations: Declaration[]
  /** The expression, or the name of the last declaration. */
  subject: string
}

const COMMENTS = String.raw`(?:(?:/\*(?:[^*]|\*(?!/))*\*/|//.*$)\s*)*`
const NAME = String.raw`[\p{IDS}_]\p{IDC}*`
const HEAD = new RegExp(
  String.raw`^[ \t]*${COMMENTS}(?:export\s+)?(?:(?:type|const)\s+(${NAME})\s*=|interface\s+(${NAME})\s*(?:extends\s([^{]+))?\{)`,
  'gmu',
)

export function documentOf(source: string): Document {
  const heads = [...source.matchAll(HEAD)]
  if (!heads[0] || source.slice(0, heads[0].index).trim())
    return { declarations: [], subject: source }
  const declarations = heads.map(({ 0: head, 1: alias, 2: name, 3: parents, index }, i) => {
    const start = index + head.length
    const body = source
      .slice(start, heads[i + 1]?.index)
      .trimEnd()
      .replace(/;$/, '')
    // A comma between angle brackets, as in `Omit<A, "x">`, does not end a parent.
    const spreads = parents?.split(/,(?![^<]*>)/).map((parent) => `...${parent.trim()}, `) ?? []
    const opening = name ? `{${spreads.join('')}` : ''
    return {
      name: alias ?? name!,
      text: opening + body,
      offsetOf: (offset: number): number =>
        offset < opening.length ? index + head.lastIndexOf(name!) : start + offset - opening.length,
    }
  })
  return { declarations, subject: declarations.at(-1)!.name }
}
