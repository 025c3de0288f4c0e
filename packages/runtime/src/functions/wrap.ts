export type Callable = (this: unknown, ...args: unknown[]) => unknown

/** Makes a function that checks its arguments and calls `fn`. Interpreted or compiled. */
export type Wrap = (fn: Callable, ...operands: never[]) => Callable

/** Passes on a `new`. Where it was aimed at the wrapper, `fn` sees it as aimed at itself. */
export function construct(
  fn: Callable,
  args: ArrayLike<unknown>,
  target: unknown,
  wrapper: Callable,
): object {
  return Reflect.construct(fn, args, (target === wrapper ? fn : target) as Callable) as object
}

/** What reflect-metadata adds to `Reflect`, where a program has loaded it. */
interface Metadata {
  getOwnMetadataKeys?(target: object, property?: string | symbol): unknown[]
  getOwnMetadata(key: unknown, target: object, property?: string | symbol): unknown
  defineMetadata(key: unknown, value: unknown, target: object, property?: string | symbol): void
}

/** That metadata is kept by the identity of its target, so a stand-in needs its own copy. */
export function copyMetadata(from: object, to: object, property?: string | symbol): void {
  const store = Reflect as unknown as Metadata
  for (const key of store.getOwnMetadataKeys?.(from, property) ?? []) {
    store.defineMetadata(key, store.getOwnMetadata(key, from, property), to, property)
  }
}

/** Gives a wrapper the name, length, prototype, static members and metadata of its function. */
export function wrapFunction(fn: Callable, wrapper: Callable): Callable {
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(fn))
  for (const key of Reflect.ownKeys(fn)) {
    if (key === 'arguments' || key === 'caller') continue
    const descriptor = Object.getOwnPropertyDescriptor(fn, key)!
    if (key === 'prototype') wrapper.prototype = fn.prototype
    else if (!descriptor.writable) Object.defineProperty(wrapper, key, descriptor)
    else {
      // Forwarded, not copied: the function may go on changing it under its own name.
      Object.defineProperty(wrapper, key, {
        get: () => Reflect.get(fn, key),
        set(this: object, value: unknown) {
          Reflect.set(fn, key, value, this === wrapper ? fn : this)
        },
        enumerable: descriptor.enumerable!,
        configurable: true,
      })
    }
  }
  copyMetadata(fn, wrapper)
  return wrapper
}
