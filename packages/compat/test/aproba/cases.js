import { runInNewContext } from 'node:vm'
import fc from 'fast-check'

export function argumentsOf() {
  return arguments
}

/** Undefined if `call` returns, else what a caller can see of its error. */
export function outcome(call) {
  try {
    call()
  } catch ({ name, code, message }) {
    return { name, code, message }
  }
}

const fitting = {
  A: [[], [1], argumentsOf(), runInNewContext('[]')],
  S: ['', 'text'],
  N: [0, -1.5, NaN],
  F: [() => {}, class {}],
  B: [true, false],
  O: [
    ...[{}, { length: 0 }, new Date(0), /a/, Object(1), runInNewContext('new Error()')],
    ...[{ [Symbol.toStringTag]: 'Arguments' }, Object.create(argumentsOf())],
  ],
  E: [new Error('a'), new TypeError('a'), null],
  Z: [null, undefined],
}

/** The values that the original gets wrong. */
const odd = [Object.create(null), { hasOwnProperty: 1 }, { callee: 1 }]

const anyValue = fc.constantFrom(...Object.values(fitting).flat(), ...odd, Symbol('a'), 1n)

const alternative = fc.string({ unit: fc.constantFrom(...'*ASNFOBEZ'), maxLength: 4 })

export const signatures = fc
  .array(alternative, { minLength: 1, maxLength: 4 })
  .map((alternatives) => alternatives.join('|'))

/** Mostly arguments that fit one alternative or nearly do, since random ones fail on their count. */
export function argumentsFor(signature) {
  const valueFor = (letter) =>
    fc.oneof(anyValue, { arbitrary: fc.constantFrom(...(fitting[letter] ?? [1])), weight: 4 })
  const near = signature.split('|').map((letters) => fc.tuple(...[...letters].map(valueFor)))
  const lists = fc.oneof(fc.array(anyValue, { maxLength: 4 }), {
    arbitrary: fc.oneof(...near),
    weight: 4,
  })
  const asArguments = lists.map((list) => argumentsOf(...list))
  return fc.oneof(
    { arbitrary: lists, weight: 10 },
    { arbitrary: asArguments, weight: 10 },
    anyValue,
  )
}

export const calls = fc
  .oneof({ arbitrary: signatures, weight: 20 }, fc.string({ unit: fc.constantFrom(...'SE|s, \n') }))
  .chain((signature) => fc.tuple(fc.constant(signature), argumentsFor(signature)))
