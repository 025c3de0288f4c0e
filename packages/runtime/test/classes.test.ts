// What the proxy around a class has to keep. A plugin avoids it where it can.
import { describe, expect, test } from 'vitest'
import { MODES, run } from '../../../fixtures/modes.ts'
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

const BUILDS = [
  ['runtime', {}],
  ['typescript', {}],
  ['babel', {}],
  ['typescript', { es5: true }],
  ['babel', { es5: true }],
  ['typescript', { options: { checks: 'warn' } }],
]

// Each class has a field that runs code, so that no plugin can do without the decorator.
describe.each(BUILDS)('a class under legacy decorators, in %s with %j', (mode, settings) => {
  const build = (body) =>
    run(
      `import 'reflect-metadata'
      import { params } from 'tersetype'
      export const filed = new Map()
      const file = (target, key = 'class') => {
        const owner = typeof target === 'function' ? target : target.constructor
        filed.set(owner, (filed.get(owner) ?? []).concat(key))
      }
      const now = () => 1
      ${body}`,
      mode,
      { ...settings, decorators: 'legacy' },
    )

  test.each([
    ['the class', (Class) => Object.getPrototypeOf(Class)],
    ['the constructor', (Class) => Object.getPrototypeOf(Class.prototype.constructor)],
    ['the prototype', (Class) => Object.getPrototypeOf(Class.prototype).constructor],
  ])("leads to other decorators' records, by a walk through %s", (_, parentOf) => {
    const { filed, Admin, User } = build(`class Base { @file id = 1 }
      @file @params('s') @file export class User extends Base {
        @file hash = now()
        @file static count = 0
        @file save() {}
      }
      @params('s') @params('*') export class Admin extends User { @file role = now() }`)
    function recordsOf(start) {
      const chain = [start]
      while (chain.length < 10 && parentOf(chain.at(-1)) !== parentOf(class {}))
        chain.push(parentOf(chain.at(-1)))
      return chain.flatMap((Class) => filed.get(Class) ?? []).sort()
    }
    const records = ['class', 'class', 'count', 'hash', 'id', 'save']
    expect(recordsOf(new User('a').constructor)).toEqual(records)
    expect(recordsOf(Admin)).toEqual([...records, 'role'].sort())
  })

  test('has every instance for its own, whenever and wherever it was made', () => {
    const { A, B } = build(`@params('n') export class A {
        static first = new A(1)
        at = now()
        static make() { return new A(2) }
      }
      export class B extends A {}`)
    for (const one of [A.first, A.make(), new A(3)]) {
      expect([one instanceof A, one instanceof B, one.constructor === A]).toEqual([
        true,
        false,
        true,
      ])
    }
    expect([new B(1) instanceof A, A.prototype instanceof A, {} instanceof A]).toEqual([
      true,
      false,
      false,
    ])
    for (const one of [A.first, new A(1)]) expect(Object.getPrototypeOf(one)).toBe(A.prototype)
    const renamed = Object.assign(A.make(), { constructor: B })
    expect([renamed.constructor === B, A.make().constructor === A]).toEqual([true, true])
  })

  test('lists its members and their metadata as its own', () => {
    const { A } = build(`@params() export class A {
        static kind = 'a'
        at = now()
        @Reflect.metadata('role', 'field') name = 'a'
        @Reflect.metadata('role', 'method') save() {}
        get size() { return 1 }
      }`)
    expect([A.name, Object.keys(A).includes('kind')]).toEqual(['A', true])
    expect(Object.getOwnPropertyNames(A.prototype)).toEqual(['constructor', 'save', 'size'])
    expect(Reflect.getOwnMetadata('role', A.prototype, 'save')).toBe('method')
    expect(Reflect.getMetadata('role', new A(), 'name')).toBe('field')
  })

  test('shares its statics with the code inside it', () => {
    const { A } = build(`@params() export class A {
        static count = 1
        static gone = 1
        at = now()
        static read() { return [A.count++, A.added, 'gone' in A] }
      }`)
    A.count = 5
    Object.defineProperty(A, 'added', { value: 7 })
    delete A.gone
    expect([A.read(), A.count, 'gone' in A]).toEqual([[5, 7, false], 6, false])
  })

  test.each(['@lock @params()', '@params() @lock'])('can be frozen, as %s', (decorators) => {
    const { filed, A } = build(`const lock = (Class) => {
        Object.freeze(Class)
        Object.freeze(Class.prototype)
      }
      ${decorators} export class A { static kind = 'a'; @file at = now() }`)
    expect([Object.isFrozen(A), A.kind, new A().at]).toEqual([true, 'a', 1])
    expect(() => (A.kind = 'b')).toThrow(TypeError)
    expect(filed.get(Object.getPrototypeOf(new A().constructor))).toEqual(['at'])
  })

  test("keeps a class's own test for instances", () => {
    const { A } = build(`const ones = (Class) =>
        Object.defineProperty(Class, Symbol.hasInstance, { value: (value) => value === 1 })
      @params() @ones export class A { at = now() }`)
    expect([1 instanceof A, new A() instanceof A]).toEqual([true, false])
  })
})

describe.each(MODES)('a checked constructor function, lowered to ES5 in %s', (mode) => {
  const { Animal, Dog } = run(
    `import { fnTyper } from 'tersetype'
    export const Animal = fnTyper('s ->', function Animal(name) { this.name = name })
    export function Dog(name) { Animal.call(this, name) }
    Dog.prototype = Object.create(Animal.prototype)`,
    mode,
    { es5: true },
  )

  test("runs on its child's instance, and with new", () => {
    expect([new Dog('Rex').name, new Animal('Tom').name]).toEqual(['Rex', 'Tom'])
  })

  test('fails at its caller', () => {
    const { message, stack } = thrownBy(() => new Dog(1))
    expect(message).toContain('fnTyper(Animal): argument 1')
    expect(stack.split('\n')[1]).toContain('Dog')
  })
})
