// `explain` has a text and no call, so it makes up what a call would give.
import {
  GENERICS,
  NAMES,
  parseExpression,
  resolveGroup,
  SPELLINGS,
} from '../../runtime/src/tooling.ts'
import type { Node, Parsed, Resolver } from '../../runtime/src/tooling.ts'
import { operand } from './operand.ts'

/** A word with a capital is taken for a name, unless it is a built-in or a kind misspelled so. */
function isName(word: string): boolean {
  const isBuiltIn = SPELLINGS.has(word) || Object.hasOwn(GENERICS, word)
  return /^\p{Lu}/u.test(word) && !isBuiltIn && (word.length < 2 || !NAMES.has(word.toLowerCase()))
}

/** A definition that is a number can be a bound too. */
export function numberIn(text: string): number | undefined {
  return /^\s*-?\d+(\.\d+)?\s*$/.test(text) ? Number(text) : undefined
}

/** The values for the names and the placeholders of a text. */
export function givenFor(
  { words, placeholders }: Parsed<unknown>,
  definitions: Record<string, string>,
  resolver: Resolver,
): unknown[] {
  const operands = Array.from({ length: placeholders }, (_, i) => operand(i, 'predicate'))
  const texts = Object.entries(definitions)
  const used = [...words, ...texts.flatMap(([, text]) => [...parseExpression(text).words])]
  const unknown = [...new Set(used)].filter(
    (word) => isName(word) && !Object.hasOwn(definitions, word),
  )
  const isNumber = ([, text]: [string, string]): boolean => numberIn(text) !== undefined
  const names = Object.fromEntries<unknown>([
    ...unknown.map((name, i) => [name, operand(placeholders + i, 'unknown')] as const),
    ...texts.filter(isNumber).map(([name, text]) => [name, Number(text)] as const),
  ])
  const group = Object.fromEntries(texts.filter((entry) => !isNumber(entry)))
  for (const [name, tree] of resolveGroup(group, [names], resolver)) {
    const unit = {
      form: 'reference',
      target: (): Node => tree,
      isSchema: true,
      parses: !!resolver.converter,
    }
    Object.defineProperty(names, name, { value: { '~tersetype': { unit } }, enumerable: true })
  }
  return [names, ...operands]
}
