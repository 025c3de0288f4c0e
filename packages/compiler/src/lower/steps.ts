// What a tree is lowered to, and what the passes rewrite: tests, and the steps between them.
import type {
  ConversionNode,
  Format,
  Kind,
  Literal,
  Node,
  Sign,
} from '../../../runtime/src/tooling.ts'
import type { Code } from '../code.ts'
import type { Link } from '../link/link.ts'

/** `record` is what a shape accepts. A Buffer passes `uint8array`. */
export type Tested = Kind | 'integer' | 'finite' | 'record'

export type Measure = 'length' | 'size'

/** Character codes, from the first to the last. */
export type CharacterSet = [first: number, last: number][]

/** From `min` to `max` characters of one set. */
export interface Run {
  set: CharacterSet
  min: number
  max: number
}

/** `of` is a local, so it can be written twice. With a `measure`, the test is of that property. */
export type Test =
  | { test: 'and' | 'or'; tests: Test[] }
  | { test: 'not'; of: Test }
  | { test: 'kind'; of: Code; name: Tested }
  /** With `isKey`, `of` is a key of an object, and so a string. */
  | { test: 'equals'; of: Code; measure?: Measure; value: Literal; isKey?: true }
  /** It is `ordered` where `of` cannot be NaN, so that the opposite sign is its negation. */
  | {
      test: 'compare'
      of: Code
      measure?: Measure
      sign: Sign
      limit: number | Link
      ordered: boolean
    }
  /** These four take a value that is known to be a string. */
  | { test: 'format'; of: Code; format: Format }
  | { test: 'pattern'; of: Code; pattern: RegExp }
  /** The same pattern as runs, of which at most one has a choice of lengths. */
  | { test: 'characters'; of: Code; pattern: RegExp; runs: Run[] }
  /** Strings, grouped by their length or by the code of their character `at` one place. */
  | { test: 'oneOf'; of: Code; at: number | 'length'; groups: [number, string[]][] }
  | { test: 'unreadable'; of: Code }
  | { test: 'own'; of: Code; key: Code }
  /** Runs the user's code, or may: a predicate, an `instanceof`, or a guard of its own. */
  | { test: 'node'; of: Code; node: Node }

/** What makes the runtime's `Fault`. */
export interface Blame {
  value: Code
  /** A node is put into words only if the guard has messages. */
  expected: Node | string
  path: Code[]
  /** That of the nearest `@`. */
  message?: string | Link | undefined
}

export interface Arm {
  test: Test
  steps: Step[]
}

export interface Case {
  values: Literal[]
  steps: Step[]
}

export type Step =
  | { step: 'statement'; code: Code }
  /** A property. With a test, it is undefined unless that passes. */
  | { step: 'read'; into: Code; from: Code; only?: Test; local: 'const' | 'let' | 'declared' }
  /** The steps are for a value that passes. */
  | { step: 'require'; test: Test; blame: Blame; steps: Step[] }
  /** The faults of a node that is called or open are added to the guard's own. A parser's has an output. */
  | { step: 'call'; node: Node; blame: Blame; into?: Code }
  /** The next three are a parser's. This is what a conversion makes of a value, but for its members. */
  | { step: 'convert'; into: Code; of: Code; node: ConversionNode }
  | { step: 'create'; into: Code; kind: 'Map' | 'Set' }
  /** A key that could be `__proto__`. */
  | { step: 'store'; into: Code; key: Code; value: Code }
  /** The first arm whose test passes. */
  | { step: 'choose'; arms: Arm[]; otherwise: Step[] }
  /** A value that fails the test `only` is replaced by the empty string, which no case has. */
  | { step: 'switch'; of: Code; only?: Test; cases: Case[]; otherwise: Step[] }
  /** A loop over a list starts with its one read, and has a condition to `advance` and see the end. */
  | { step: 'loop'; head: Code; steps: Step[]; advance?: Code }
  /** Each part only if those before it found no fault. */
  | { step: 'sequence'; parts: Step[][] }

export const ALWAYS: Test = { test: 'and', tests: [] }
export const NEVER: Test = { test: 'or', tests: [] }

function combine(test: 'and' | 'or', tests: Test[]): Test {
  // `flatMap` is slow, and seldom needed.
  const isNested = tests.some((one) => one.test === test)
  const flat = isNested ? tests.flatMap((one) => (one.test === test ? one.tests : one)) : tests
  return flat.length === 1 ? flat[0]! : { test, tests: flat }
}

export function and(tests: Test[]): Test {
  return combine('and', tests)
}

export function or(tests: Test[]): Test {
  return combine('or', tests)
}

export function not(of: Test): Test {
  if (isAlways(of)) return NEVER
  if (isNever(of)) return ALWAYS
  return of.test === 'not' ? of.of : { test: 'not', of }
}

export function kind(of: Code, name: Tested): Test {
  return { test: 'kind', of, name }
}

export function isAlways(test: Test): boolean {
  return test.test === 'and' && test.tests.length === 0
}

export function isNever(test: Test): boolean {
  return test.test === 'or' && test.tests.length === 0
}

/** Whether a test runs none of the user's code, and so can be moved or dropped. */
export function isPure(test: Test): boolean {
  if (test.test === 'and' || test.test === 'or') return test.tests.every(isPure)
  return test.test === 'not' ? isPure(test.of) : test.test !== 'node'
}

export function when(test: Test, steps: Step[]): Step[] {
  return isAlways(test) ? steps : [{ step: 'choose', arms: [{ test, steps }], otherwise: [] }]
}
