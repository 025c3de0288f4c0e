// The option `checks: 'warn'`. Each function here takes a site, which is any object that is the
// same on every run of one call; then the strict function, compiled or not; then its arguments.
import { CheckError, throwFrom, type Frame } from '../issues/errors.ts'
import { decoratorOf, type Decorator } from './decorator.ts'
import { disguise } from './typed.ts'
import { construct, type Callable } from './wrap.ts'

type Strict = (...args: unknown[]) => unknown

/** One call of a lenient function. It travels through the strict wrapper as `this`. */
interface Call {
  run(): unknown
  state: 'due' | 'running' | 'done'
  result?: unknown
}

const warned = /* @__PURE__ */ new WeakSet<object>()

function warnOnce(site: object, error: unknown, frame?: Frame): void {
  if (!(error instanceof CheckError)) throw error
  if (warned.has(site)) return
  warned.add(site)
  try {
    if (frame) throwFrom(frame, error)
  } catch {
    // Only its new stack was wanted.
  }
  ;(globalThis as unknown as { console: { warn(error: Error): void } }).console.warn(error)
}

/** A function for the strict wrapper to call, so that its faults can be told from those of `fn`. */
function standIn(fn: Callable): Callable {
  function run(this: unknown): unknown {
    const call = this as Call
    call.state = 'running'
    call.result = call.run()
    call.state = 'done'
    return call.result
  }
  return Object.defineProperty(run, 'name', { value: fn.name })
}

function lenient(site: object, fn: Callable, strict: Callable): Callable {
  return function checked(this: unknown, ...args: unknown[]): unknown {
    const target: unknown = new.target
    const call: Call = {
      run: () => (target ? construct(fn, args, target, checked) : Reflect.apply(fn, this, args)),
      state: 'due',
    }
    try {
      const result = Reflect.apply(strict, call, args)
      if (Object.is(result, call.result)) return result
      // A promise whose value is checked. If the function's own one was rejected, so is this.
      return (result as Promise<unknown>).catch((error: unknown) =>
        (call.result as Promise<unknown>).then((value) => (warnOnce(site, error), value)),
      )
    } catch (error) {
      if (call.state === 'running') throw error
      warnOnce(site, error, checked)
      return call.state === 'done' ? call.result : call.run()
    }
  }
}

export function warnT(site: object, t: Strict, ...args: unknown[]): unknown {
  try {
    t(...args)
  } catch (error) {
    warnOnce(site, error, warnT)
  }
  return args[0]
}

export function warnFnTyper(site: object, fnTyper: Strict, ...args: unknown[]): unknown {
  const [signature, fn, ...rest] = args as [unknown, Callable, ...unknown[]]
  if (typeof fn !== 'function') return fnTyper(...args)
  const strict = fnTyper(signature, standIn(fn), ...rest) as Callable
  return disguise(fn, (inner) => lenient(site, inner, strict))
}

export function warnParams(site: object, params: Strict, ...args: unknown[]): Decorator {
  const decorate = params(...args) as Decorator
  return decoratorOf((fn) =>
    lenient(site, fn, decorate(standIn(fn), { kind: 'method' }) as Callable),
  )
}
