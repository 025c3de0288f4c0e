import { gateOf } from './gate.ts'
import { privateStaticTraps } from './private-statics.ts'
import { copyMetadata, type Callable, type Wrap } from './wrap.ts'

/** Whether a class or one of its ancestors might look at `new.target`. */
function readsTarget(owner: Callable): boolean {
  const parent: unknown = Object.getPrototypeOf(owner)
  return (
    /\.\s*target\b|\[native code/.test(Function.toString.call(owner)) ||
    (typeof parent === 'function' &&
      parent !== Function.prototype &&
      readsTarget(parent as Callable))
  )
}

/** Makes a proxy of a class, with some traps of the caller's. */
export type MakeProxy = (original: Callable, traps: ProxyHandler<Callable>) => Callable

/**
 * A proxy that checks the constructor's arguments, and shares the statics of the class. Standard
 * decorators run before static fields exist, and these then go on the proxy, private ones too; in
 * every other case the class `isComplete`.
 */
export function wrapClass(
  original: Callable,
  wrap: Wrap,
  isComplete: boolean,
  makeProxy: MakeProxy = (target, traps) => new Proxy(target, traps),
): Callable {
  const gate = gateOf(wrap)
  // With a proxy as `new.target`, an engine gives each instance a hidden class of its own.
  const skipsProxy = !readsTarget(original)

  function apply(_: Callable, self: unknown, args: unknown[]): unknown {
    return gate(apply, args, () => Reflect.apply(original, self, args))
  }

  function construct(behind: Callable, args: unknown[], given: unknown): object {
    const target = skipsProxy && given === proxy ? behind : (given as Callable)
    return gate(construct, args, () => Reflect.construct(original, args, target)) as object
  }

  const proxy: Callable = makeProxy(original, {
    ...(isComplete && privateStaticTraps(original, () => proxy)),
    apply,
    construct,
  })
  copyMetadata(original, proxy)
  // NestJS keeps metadata of an instance's methods on the class, under their names.
  for (const key of [original, original.prototype as object].flatMap(Reflect.ownKeys)) {
    copyMetadata(original, proxy, key)
  }
  return proxy
}
