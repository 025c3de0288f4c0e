import type { Callable } from './wrap.ts'

/** `this.#x`, or the helper that TypeScript or Babel calls in its place. */
const PRIVATE_ACCESS = /\.#|#\S+ in |PrivateField|ClassBrand|StaticPrivate/

function usesPrivate(member: unknown): member is Callable {
  return typeof member === 'function' && PRIVATE_ACCESS.test(Function.toString.call(member))
}

/**
 * Private statics stay on the class that declares them, where a proxy as `this` cannot reach them.
 * So the static members that use private names run with the class itself as `this`.
 */
export function privateStaticTraps(
  original: Callable,
  proxy: () => Callable,
): ProxyHandler<Callable> {
  const methods = new Map<unknown, Callable>()
  const accessors = new Set<string | symbol>()
  const self = (receiver: unknown): unknown => (receiver === proxy() ? original : receiver)
  for (const key of Reflect.ownKeys(original)) {
    const { value, get, set, configurable } = Object.getOwnPropertyDescriptor(original, key)!
    if (usesPrivate(get) || usesPrivate(set)) accessors.add(key)
    if (configurable && usesPrivate(value)) {
      const apply = (method: Callable, receiver: unknown, args: unknown[]): unknown =>
        method.apply(self(receiver), args)
      methods.set(value, new Proxy(value, { apply }))
    }
  }
  if (!methods.size && !accessors.size) return {}
  return {
    get(_, key, receiver): unknown {
      const member = Reflect.get(original, key, accessors.has(key) ? self(receiver) : receiver)
      return methods.get(member) ?? member
    },
    set: (_, key, value, receiver) =>
      Reflect.set(original, key, value, accessors.has(key) ? self(receiver) : receiver),
  }
}
