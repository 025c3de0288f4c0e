import { copyMetadata, type Callable } from './wrap.ts'

/** `this.#x`, or the helper that TypeScript or Babel calls in its place. */
const PRIVATE_ACCESS = /\.#|#\S+ in |PrivateField|ClassBrand|StaticPrivate/

function usesPrivate(member: unknown): member is Callable {
  return typeof member === 'function' && PRIVATE_ACCESS.test(Function.toString.call(member))
}

/**
 * Private statics stay on the class that declares them, where a proxy as `this` cannot reach them.
 * So the static members that use private names run with the class itself as `this`.
 */
function privateStaticTraps(original: Callable, proxy: () => Callable): ProxyHandler<Callable> {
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
    get(target, key, receiver) {
      const member = Reflect.get(target, key, accessors.has(key) ? self(receiver) : receiver)
      return methods.get(member) ?? member
    },
    set: (target, key, value, receiver) =>
      Reflect.set(target, key, value, accessors.has(key) ? self(receiver) : receiver),
  }
}

/**
 * A proxy that checks the constructor's arguments. Unlike a subclass, it shares the prototype and
 * the statics of the class. Standard decorators run before static fields exist, and these then go
 * on the proxy, private ones too; in every other case the class `isComplete`.
 */
export function wrapClass(original: Callable, wrapper: Callable, isComplete: boolean): Callable {
  // Compiled for ES5, `new.target` becomes a test against this property.
  wrapper.prototype = original.prototype

  // `run(wrapper, ...)` in place of `run(target, ...)`. Bound built-ins leave no stack frame, so the
  // frame above the wrapper's is the user's.
  const trap = (run: unknown): (() => object) =>
    Function.call.bind((run as Callable).bind(null, wrapper)) as () => object

  const proxy: Callable = new Proxy(original, {
    ...(isComplete && privateStaticTraps(original, () => proxy)),
    apply: trap(Reflect.apply),
    construct: trap(Reflect.construct),
  })
  copyMetadata(original, proxy)
  // NestJS keeps metadata of an instance's methods on the class, under their names.
  for (const key of [original, original.prototype as object].flatMap(Reflect.ownKeys)) {
    copyMetadata(original, proxy, key)
  }
  return proxy
}
