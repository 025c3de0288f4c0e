// To the compiler, generated code is a file with one call in it. Its helpers and operands are
// handed over as values, where a file would import them or have them as arguments.
import { identifier, join, js, type Code } from '../../compiler/src/code.ts'
import { Scope } from '../../compiler/src/emit/scope.ts'
import { numberedNames } from '../../compiler/src/names.ts'
import { operand, parameterOf, type Operand } from '../../compiler/src/operand.ts'
import { functionOf } from './evaluate.ts'
import * as internal from './helpers.ts'

export type Helpers = Partial<Record<keyof typeof internal, unknown>>

export class Program {
  /** The frame of that call. */
  readonly scope: Scope
  readonly #operands = new Map<unknown, [standIn: Operand, value: unknown]>()
  readonly #helpers = new Set<keyof Helpers>()

  constructor() {
    this.scope = new Scope({
      declares: (): boolean => false,
      uniqueName: numberedNames(() => false),
      helper: (name): string => {
        // A schema from a later version may have a format that this one lacks.
        if (!Object.hasOwn(internal, name)) throw new Error(`No helper is called ${name}`)
        this.#helpers.add(name as keyof Helpers)
        return `$${name}`
      },
    }).frame()
  }

  /** What stands for a value that has no literal. */
  operandFor(value: unknown): Operand {
    // As a key, -0 would be taken for 0.
    const key = Object.is(value, -0) ? {} : value
    const known = this.#operands.get(key) ?? [operand(this.#operands.size, 'predicate'), value]
    this.#operands.set(key, known)
    return known[0]
  }

  valueOf(value: unknown): Code {
    return parameterOf(this.operandFor(value))
  }

  /** The value of an expression, after the declarations so far. `own` helpers replace the runtime's. */
  run<Result>(expression: Code, own: Helpers = {}, frame = this.scope.declarations): Result {
    const bindings: [name: Code, value: unknown][] = [
      ...[...this.#helpers].map((name): [Code, unknown] => [
        identifier(`$${name}`),
        own[name] ?? internal[name],
      ]),
      ...[...this.#operands.values()].map(([one, value]): [Code, unknown] => [
        parameterOf(one),
        value,
      ]),
    ]
    const body = [
      js`"use strict";`,
      ...bindings.map(([name], i) => js`const ${name} = values[${i}];`),
      ...this.scope.top.declarations,
      ...frame,
      js`return ${expression};`,
    ]
    return functionOf([js`values`], join(body, '\n'))(bindings.map(([, value]) => value)) as Result
  }
}
