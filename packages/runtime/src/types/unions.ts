export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/** One function with a signature for each member. The `object` spares comparing them all. */
type Overloads<T> = (T extends unknown ? (member: () => T) => void : never) extends
  object | ((all: infer All) => void)
  ? All
  : never

/** One member of a union. TypeScript decides which. */
export type Last<T> = [T] extends [never]
  ? never
  : Overloads<T> extends () => infer One
    ? One
    : never

type LastTen<T> =
  Overloads<T> extends
    | object
    | {
        (): infer A
        (): infer B
        (): infer C
        (): infer D
        (): infer E
        (): infer F
        (): infer G
        (): infer H
        (): infer I
        (): infer J
      }
    ? A | B | C | D | E | F | G | H | I | J
    : never

/** Whether a union of literals has more members than ten for each dot of `Tens`. */
export type Exceeds<T, Tens> = [T] extends [never]
  ? false
  : Tens extends `.${infer Left}`
    ? Exceeds<Exclude<T, LastTen<T>>, Left>
    : true
