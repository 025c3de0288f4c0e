// What `~` adds to a parser's input. The twin of parsers/under-text.ts.
import type { KindNodes } from '../language/kinds.ts'
import type {
  AllNode,
  DerivedNode,
  Field,
  KindNode,
  PartNode,
  ShapeNode,
  TupleNode,
  UnknownNode,
} from '../language/tree.ts'
import type { IsAnyNumber, IsUnknown } from './narrow-to.ts'
import type { TypeOf } from './type-of.ts'

type Readable = number | bigint | boolean

/** The node, taking text too. A schema by name takes none. */
export type Textual<Node> = Node extends {
  form: 'kind'
  name: infer Name
  key: infer Key
  member: infer Member
}
  ? Name extends 'number' | 'integer' | 'finite' | 'bigint' | 'boolean' | 'date'
    ? Node | KindNodes['string']
    : [Member] extends [never]
      ? Name extends 'array'
        ? UnknownNode
        : Node
      : | KindNode<Name, Key, Textual<Member>, true>
        | (Name extends 'array' ? Single<Textual<Member>> : never)
  : Node extends { fields: infer Fields; exact: infer Exact }
    ? ShapeNode<{ [K in keyof Fields]: TextualField<Fields[K]> }, Exact>
    : Node extends { members: infer Members extends unknown[]; rest: infer Rest }
      ? | TupleNode<Each<Members>, Textual<Rest>>
        | Single<Textual<Members extends [infer First, ...unknown[]] ? First : Rest>>
      : Node extends { form: 'all'; members: infer Members extends unknown[] }
        ? AllNode<Each<Members>>
        : Node extends { how: infer How; from: infer From; other: infer Other }
          ? How extends '|>'
            ? DerivedNode<How, From, Textual<Other>>
            : DerivedNode<How, Opened<From>, How extends '...' ? Opened<Other> : Other>
          : Node extends { type: infer T }
            ? Node | (true extends IsConstant<Node, T> ? KindNodes['string'] : never)
            : Node

type Each<Members extends unknown[]> = { [K in keyof Members]: Textual<Members[K]> }

type TextualField<F> =
  F extends Field<infer Key, infer Member> ? Field<Key, Textual<Member>> : never

/** One value in the place of an array. A reference in it has entered that array, and is no loop. */
type Single<Node> = [Node] extends [never] ? never : PartNode<Exclude<TypeOf<Node>, undefined>>

/** A numeric enum is told from a schema of numbers by its type. */
type IsConstant<Node, T> = T extends Readable
  ? Node extends { form: 'whole' } | { origin: 'some' }
    ? true
    : number extends T
      ? IsAnyNumber<T> extends true
        ? false
        : true
      : false
  : false

/** The fields that a derivation takes from a schema do read text. Only their types are known. */
type Opened<Node> = Node extends { form: 'part'; type: infer T }
  ? PartNode<TextualType<T, '...'>>
  : Textual<Node>

type TextualType<T, Levels> =
  IsUnknown<T> extends true
    ? T
    : T extends Readable | Date
      ? T | string
      : Levels extends `.${infer Left}`
        ? T extends unknown[]
          ? | { [K in keyof T]: TextualType<T[K], Left> }
            | Exclude<TextualType<T[number], Left>, undefined>
          : T extends Record<string, unknown>
            ? { [K in keyof T]: TextualType<T[K], Left> }
            : T
        : T
