import { TYPEOF_KINDS } from '../../../runtime/src/tooling.ts'
import { js, type Code } from '../code.ts'
import type { Tested } from '../lower/steps.ts'
import { every, same, some, truthy, type Condition } from './condition.ts'
import type { Scope } from './scope.ts'

/**
 * The kinds that `instanceof` can confirm sooner than `kindOf`. Promise is not among them, since
 * libraries put classes of their own in its place.
 */
const CLASSES = new Map(
  [RegExp, Date, Error, Map, Set, WeakMap, WeakSet, ArrayBuffer]
    .map(({ name }) => name)
    .concat(['Int8', 'Int16', 'Int32', 'Float32', 'Float64'].map((type) => `${type}Array`))
    .concat(['Uint8', 'Uint8Clamped', 'Uint16', 'Uint32'].map((type) => `${type}Array`))
    .map((name) => [name.toLowerCase(), name]),
)

/** `kindOf(value) === 'object'`, with a short cut for plain objects. */
function isObject(scope: Scope): Code {
  return scope.top.shared('isObject', null, () => {
    const [value, object] = [js`value`, scope.global('Object')]
    const hasIterator = js`${scope.global('Symbol')}.iterator in value`
    return {
      parameters: [value],
      body: [
        js`if (${emitKind(scope, value, 'record', false).code}) return false;`,
        js`if (!(${hasIterator}) && ${object}.getPrototypeOf(value) === ${object}.prototype) return true;`,
        js`return ${scope.helper('kindOf')}(value) === "object";`,
      ],
    }
  })
}

export function emitKind(scope: Scope, of: Code, name: Tested, wanted: boolean): Condition {
  switch (name) {
    case 'undefined':
      return same(of, scope.global('undefined'), wanted)
    case 'null':
      return same(of, js`null`, wanted)
    case 'boolean':
      // V8 makes two plain jumps of these, and more than that of `typeof`.
      return some([same(of, js`true`, wanted), same(of, js`false`, wanted)], wanted)
    case 'integer':
      return truthy(js`${scope.global('Number')}.isInteger(${of})`, wanted)
    case 'finite':
      return truthy(js`${scope.global('Number')}.isFinite(${of})`, wanted)
    case 'array':
      return truthy(js`${scope.global('Array')}.isArray(${of})`, wanted)
    case 'object':
      return truthy(js`${isObject(scope)}(${of})`, wanted)
    case 'record': {
      const others = (['null', 'array'] as const).map((other) =>
        emitKind(scope, of, other, !wanted),
      )
      return every([same(js`typeof ${of}`, js`"object"`, wanted), ...others], wanted)
    }
  }
  if (TYPEOF_KINDS.includes(name as never)) return same(js`typeof ${of}`, js`${name}`, wanted)
  const owner = CLASSES.get(name)
  if (!owner) return same(js`${scope.helper('kindOf')}(${of})`, js`${name}`, wanted)
  const test = truthy(js`${scope.helper('isKind')}(${of}, ${scope.global(owner)}, ${name})`, wanted)
  return name === 'uint8array' ? some([test, emitKind(scope, of, 'buffer', wanted)], wanted) : test
}
