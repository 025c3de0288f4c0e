import { CheckError, throwFrom, type ExpressionError } from '../issues/errors.ts'
import { mistake } from '../language/mistakes.ts'
import { heirOf } from './heir.ts'
import { wrapClass } from './wrap-class.ts'
import { wrapFunction, type Callable, type Wrap } from './wrap.ts'

export type Decorator = (target: unknown, context?: unknown, descriptor?: unknown) => unknown

interface Member {
  value?: Callable
  get?: Callable
  set?: Callable
}

export function misplaced(place: string): ExpressionError {
  return mistake(
    'misplaced-decorator',
    ` on a ${place}: it checks the arguments of a class, a method, a setter or an accessor field.`,
  )
}

/** Checks the first value of an accessor field, unless it has none. */
function initialiser(check: Callable): Callable {
  return function init(value) {
    try {
      return value === undefined ? value : check(value)
    } catch (error) {
      if (error instanceof CheckError) throwFrom(init, error)
      throw error
    }
  }
}

/** The decorator, standard and legacy, that puts `wrap(fn, ...operands)` in place of a function. */
export function decoratorOf(wrap: Wrap, ...operands: unknown[]): Decorator {
  const wrapperOf = (fn: Callable): Callable => wrap(fn, ...(operands as never[]))
  const checked = (fn: Callable): Callable => wrapFunction(fn, wrapperOf(fn))

  function checkedClass(original: Callable, isLegacy: boolean): Callable {
    const proxy = wrapClass(original, wrapperOf, isLegacy, isLegacy ? heirOf : undefined)
    // Instances name the class that the program knows.
    Reflect.defineProperty(proxy.prototype as object, 'constructor', { value: proxy })
    return proxy
  }

  function standard(target: unknown, kind: string): unknown {
    if (kind === 'class') return checkedClass(target as Callable, false)
    if (kind === 'method' || kind === 'setter') return checked(target as Callable)
    if (kind !== 'accessor') throw misplaced(kind)
    const init = initialiser(wrapperOf((value) => value))
    return { set: checked((target as Required<Member>).set), init }
  }

  function legacy(target: unknown, key: unknown, member?: Member | number): unknown {
    if (typeof member === 'number') throw misplaced('parameter')
    if (key === undefined && typeof target === 'function') {
      return checkedClass(target as Callable, true)
    }
    if (typeof member?.value === 'function') return { ...member, value: checked(member.value) }
    if (member?.set) return { ...member, set: checked(member.set) }
    throw misplaced(member?.get ? 'getter' : 'field')
  }

  return (target, context, descriptor) =>
    typeof context === 'object' && context
      ? standard(target, (context as { kind: string }).kind)
      : legacy(target, context, descriptor as Member)
}
