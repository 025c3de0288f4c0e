import { CheckError, throwFrom } from '../issues/errors.ts'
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

/**
 * A proxy that checks the constructor's arguments. Unlike a subclass, it shares the prototype and
 * the statics of the class. Standard decorators run before static fields exist, and these then go
 * on the proxy, private ones too; in every other case the class `isComplete`.
 */
export function wrapClass(original: Callable, wrap: Wrap, isComplete: boolean): Callable {
  // Its `this` is what it has to run.
  const wrapper = wrap(function (this: unknown) {
    return (this as () => unknown)()
  })
  // With a proxy as `new.target`, an engine gives each instance a hidden class of its own.
  const skipsProxy = !readsTarget(original)

  // As a trap it gets `this` and the arguments of a call, or the arguments and the target of `new`.
  const trap = (isNew: boolean): ((target: Callable, first: unknown, second: unknown) => object) =>
    function forward(_: Callable, first: unknown, second: unknown): object {
      let isInside = false
      function run(): unknown {
        isInside = true
        const target = skipsProxy && second === proxy ? original : (second as Callable)
        const result: unknown = isNew
          ? Reflect.construct(original, first as unknown[], target)
          : Reflect.apply(original, first, second as unknown[])
        isInside = false
        return result
      }
      try {
        return Reflect.apply(wrapper, run, (isNew ? first : second) as unknown[]) as object
      } catch (error) {
        if (!isInside && error instanceof CheckError) throwFrom(forward, error)
        throw error
      }
    }

  const proxy: Callable = new Proxy(original, {
    ...(isComplete && privateStaticTraps(original, () => proxy)),
    apply: trap(false),
    construct: trap(true),
  })
  copyMetadata(original, proxy)
  // NestJS keeps metadata of an instance's methods on the class, under their names.
  for (const key of [original, original.prototype as object].flatMap(Reflect.ownKeys)) {
    copyMetadata(original, proxy, key)
  }
  return proxy
}
