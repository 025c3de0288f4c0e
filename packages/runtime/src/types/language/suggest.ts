import type { BuiltInWords } from '../resolve/built-ins.ts'
import type { Last } from '../unions.ts'
import type { Spellings } from './kinds.ts'

type Known = [...Spellings, 'true', 'false', 'exact', 'instanceof', ...BuiltInWords]

/** Whether one word becomes the other in as many edits as `Edits` has dots. */
type IsWithin<A, B, Edits> = A extends B
  ? true
  : [A, B] extends [`${infer FirstA}${infer RestA}`, `${infer FirstB}${infer RestB}`]
    ? FirstA extends FirstB
      ? IsWithin<RestA, RestB, Edits>
      : Edits extends `.${infer Left}`
        ? IsWithin<RestA, RestB, Left> | IsWithin<RestA, B, Left> | IsWithin<A, RestB, Left>
        : never
    : [`${A & string}${B & string}`, Edits] extends [`${infer _}${infer Rest}`, `.${infer Left}`]
      ? IsWithin<Rest, '', Left>
      : never

type Within<Word, Edits, Candidate> = Candidate extends string
  ? true extends IsWithin<Word, Lowercase<Candidate>, Edits>
    ? Candidate
    : never
  : never

/** Each of the candidates is a union of words that are equally good. */
type FirstWithin<Word, Edits, Candidates> = Candidates extends [infer First, ...infer Rest]
  ? [Within<Word, Edits, First>] extends [never]
    ? FirstWithin<Word, Edits, Rest>
    : Last<Within<Word, Edits, First>>
  : false

type AfterThree<S> = S extends `${infer _A}${infer _B}${infer _C}${infer Rest}` ? Rest : ''

/** A word's second letter allows one edit, and each three more allow another, here up to five. */
type Nearest<Word, Edits extends string, Letters, Candidates> =
  FirstWithin<Word, Edits, Candidates> extends infer Found extends string
    ? ` Did you mean "${Found}"?`
    : Letters extends ''
      ? ''
      : Edits extends '.....'
        ? ''
        : Nearest<Word, `${Edits}.`, AfterThree<Letters>, Candidates>

/** ` Did you mean "string"?`, or nothing when no known word is near. */
export type Suggest<
  Word extends string,
  Given,
  AmongBuiltIns,
> = Word extends `${infer _}${infer Letters}`
  ? Nearest<Lowercase<Word>, '', Letters, [Given, ...(AmongBuiltIns extends true ? Known : [])]>
  : ''
