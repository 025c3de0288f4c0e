// What a text says, before its names and placeholders are bound. Each `at` is an offset in it.
import type { Finding } from './mistakes.ts'
import type { KindNode, LiteralNode, PatternNode } from './tree.ts'

export interface Word {
  name: string
  at: number
}

export type Sign = '<' | '<=' | '>' | '>='

export interface RangeTerm {
  at: number
  bounds: [sign: Sign, limit: number | Word][]
  written: string
}

/** `<A, B>` or `<K:V>` */
export interface Members {
  at: number
  terms: Term[]
}

/** A kind, a given name or a built-in. */
export interface NameTerm extends Word {
  form: 'name'
  members?: Members
  range?: RangeTerm
}

export interface PlaceholderTerm {
  form: 'placeholder'
  at: number
  index: number
  members?: Members
}

export type Part =
  | { part: 'field'; key: string; optional: boolean; member: Term; description?: string }
  | { part: 'others'; key: Term; member: Term }
  | { part: 'spread'; member: Term; at: number }

export interface ShapeTerm {
  form: 'shape'
  exact: boolean
  parts: Part[]
}

export interface ListTerm {
  members: Term[]
  rest?: Term
  /** Where `...T[]` stands, whose `rest` is the array and not its member. */
  spreadAt?: number
}

/** A default or a `catch` value: a name, or a literal, `[]` or `{}`. */
export type Fallback = Word | { literal: unknown }

/** `at` is where its operator stands. */
export type ConversionTerm = { form: 'conversion'; at: number; members: Term[] } & (
  { how: 'default' | 'catch'; fallback: Fallback } | { how: 'pipe' | 'text' }
)

export type Term =
  | ConversionTerm
  | NameTerm
  | PlaceholderTerm
  | ShapeTerm
  | KindNode
  | LiteralNode
  | PatternNode
  | ({ form: 'tuple' } & ListTerm)
  | { form: 'union' | 'both'; members: Term[] }
  | { form: 'not'; member: Term }
  | { form: 'array'; member: Term; range?: RangeTerm }
  | { form: 'instance'; owner: NameTerm | PlaceholderTerm }
  | { form: 'message'; member: Term; text: string | Word }

export interface SignatureTerm extends ListTerm {
  result?: Term
}

/** All that a text says. It depends on nothing but the text. */
export interface Parsed<T> {
  text: string
  result: T
  description?: string
  /** Every name in it, kinds too. */
  words: Set<string>
  placeholders: number
  /** From the start of each pattern to its end. */
  patterns: [start: number, end: number][]
  findings: Finding[]
  /** Where the parser had to stop. The result then holds only what came before. */
  stoppedAt?: number
}
