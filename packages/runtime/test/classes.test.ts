// What the proxy around a class has to keep. A plugin avoids it where it can, so this uses none.
import { describe, expect, test } from 'vitest'
import { run } from '../../../fixtures/modes.ts'
import { thrownBy } from '../../../fixtures/outcome.ts'
import { fnTyper, t } from '../src/index.ts'

describe.each(['standard', 'legacy'])('%s decorators', (decorators) => {
  const build = (body) =>
    run(`import { params } from 'tersetype'\n${body}`, 'runtime', { decorators })

  test('private statics are reached through accessors, but not from a subclass', () => {
    const { A, B } = build(`@params() export class A {
        static #count = 1
        static get count() { return this.#count }
        static set next(n) { this.#count = n }
        static get self() { return this }
      }
      export class B extends A {}`)
    A.next = 2
    A.other = 3
    expect([A.count, A.other, A.self === A]).toEqual([2, 3, true])
    expect(() => B.count).toThrow(TypeError)
  })

  test('new.target is the class that the program knows, also in its parent', () => {
    const { A, B, C } = build(`class Parent { constructor() { this.made = new.target } }
      @params() export class A extends Parent {}
      @params() export class B {}
      export class C extends B {}`)
    expect(new A().made).toBe(A)
    expect(new C()).toBeInstanceOf(C)
    expect(new B().constructor).toBe(B)
  })
})

test("a failure inside a checked constructor keeps the constructor's frame", () => {
  const Checked = fnTyper(
    'n ->',
    class Inner {
      constructor(n) {
        t(n, 'i')
      }
    },
  )
  expect(thrownBy(() => new Checked(0.5)).stack.split('\n')[1]).toContain('Inner')
})
