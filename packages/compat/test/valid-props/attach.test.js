import { expect, test } from 'vitest'
import { attach, create } from '../../src/valid-props/index.ts'

const LOCKED = 'This object has not been validated'

test('properties are unreadable until the hidden validate has succeeded', () => {
  const body = { id: '1', note: 'a' }
  attach(body)
  expect(Object.keys(body)).toEqual(['id', 'note'])
  expect(() => body.note).toThrow(LOCKED)
  expect(() => JSON.stringify(body)).toThrow(LOCKED)

  expect(body.validate({ id: 'int' }, { note: 'string' })).toEqual({ id: 1, note: 'a' })
  body.note = 'b'
  expect({ ...body }).toEqual({ id: '1', note: 'b' })
  expect(() => body.validate({ note: 'int' })).toThrow('Invalid value: b for type: int')
  expect(body.id).toBe('1')
})

test('a failed validation leaves them locked, whether it throws or returns null', () => {
  const throwing = attach({ id: 'a' })
  expect(() => throwing.validate({ id: 'int' })).toThrow('Invalid value')
  expect(() => throwing.id).toThrow(LOCKED)

  const quiet = create({ errorType: 'returnNull' }).attach({ id: 'a' })
  expect(quiet.validate({ id: 'int' })).toBeNull()
  expect(() => quiet.id).toThrow(LOCKED)
})

test('what is written, added or deleted while locked is what gets validated', () => {
  const body = attach({ a: 'x', gone: 'x' })
  body.a = 1
  body.b = 2
  delete body.gone
  expect(() => body.a).toThrow(LOCKED)
  expect(body.validate({ a: 'int', b: 'int', gone: 'int?' })).toEqual({ a: 1, b: 2 })
})

test('no key of the data unlocks it or takes the place of the method', () => {
  const body = attach(
    JSON.parse('{"validate": "yes", "__validated": true, "__proto__": 1, "a": 1}'),
  )
  expect(() => body.a).toThrow(LOCKED)
  const result = body.validate({ validate: 'string', ['__proto__']: 'int' })
  expect(JSON.stringify(result)).toBe('{"validate":"yes","__proto__":1}')
  expect(() => attach({}).validate({ validate: 'function' })).toThrow('Missing properties')
})

test('attaching again locks again, for the new validator', () => {
  const body = attach(Object.assign(Object.create(null), { id: '1' }))
  create().registerSchema('row', { id: 'int' }).attach(body)
  expect(body.validate('row')).toEqual({ id: 1 })
  expect(() => attach(body).id).toThrow(LOCKED)
})

test('what cannot be locked is refused and left as it was', () => {
  const fixed = Object.defineProperty({ a: 1 }, 'b', { value: 2, enumerable: true })
  expect(() => attach(fixed)).toThrow('frozen or sealed')
  expect(fixed).toEqual({ a: 1, b: 2 })
  expect(() => attach(Object.freeze({}))).toThrow('frozen or sealed')
  expect(() => attach(undefined)).toThrow('Cannot attach to undefined: it is not an object')
})
