// What `fnTyper` is made of, but for the checks themselves. Compiled code uses these too.
import type { Frame } from '../issues/errors.ts'
import { expectationIn, type Fault } from '../issues/fault.ts'
import { failureOf, throwFailure } from '../issues/issue.ts'
import { kindOf } from '../values/kind-of.ts'
import { mistake } from '../language/mistakes.ts'
import { nameOf } from '../values/operands.ts'
import { gateOf } from './gate.ts'
import { wrapClass } from './wrap-class.ts'
import { construct, wrapFunction, type Callable, type Wrap } from './wrap.ts'

/**
 * A compiled wrapper that was then lowered to ES5 guesses `new.target` from its `this`, and so takes
 * `Parent.call(this)` for a `new`. This one, which the user's build does not lower, stands before it.
 */
function relay(fn: Callable, wrap: Wrap): Callable {
  const gate = gateOf(wrap)
  return function checked(this: unknown, ...args: unknown[]): unknown {
    const target: unknown = new.target
    return gate(checked, args, () =>
      target ? construct(fn, args, target, checked) : Reflect.apply(fn, this, args),
    )
  }
}

/** The wrapper of a function or a class, with its looks. */
export function disguise(fn: Callable, wrap: Wrap): Callable {
  const isClass =
    Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false &&
    Function.toString.call(fn).startsWith('class')
  if (isClass) return wrapClass(fn, wrap, true)
  const wrapper = wrap(fn)
  const canMisread = !!fn.prototype && !/new\s*\.\s*target/.test(Function.toString.call(wrapper))
  return wrapFunction(fn, canMisread ? relay(fn, wrap) : wrapper)
}

/** `wrap(fn, name, ...operands)`, disguised as `fn`. The `hint` names a function that has no name. */
export function typed(hint: string, fn: unknown, wrap: Wrap, ...operands: unknown[]): Callable {
  if (typeof fn !== 'function') {
    throw mistake('invalid-function', ` for fnTyper, got ${kindOf(fn)}.`)
  }
  const rest = [nameOf(fn, hint), ...operands] as never[]
  return disguise(fn as Callable, (inner) => wrap(inner, ...rest))
}

export function failCount(frame: Frame, name: string, required: number, given: number): never {
  throwFailure(frame, {
    path: [],
    expected: `${required} arguments`,
    actual: 'undefined',
    message: `fnTyper(${name}): there are ${required} required arguments but only ${given} arguments provided`,
  })
}

/** The argument at `index` is not of its `type`; an index of -1 stands for the return value. */
export function failCall(
  frame: Frame,
  name: string,
  index: number,
  type: string,
  whole: unknown,
  ...fault: Fault
): never {
  const issue = failureOf(index < 0 ? 'result' : 'argument', fault)
  if (expectationIn(fault).own?.message !== undefined) throwFailure(frame, issue)
  const subject = index < 0 ? 'return value' : `argument ${index + 1}`
  // The kind of a container does not tell what is wrong inside it.
  const detail = issue.path.length || 'code' in issue ? `. ${issue.message}` : ''
  throwFailure(frame, {
    ...issue,
    message: `fnTyper(${name}): ${subject} requires type '${type}' but has type '${kindOf(whole)}'${detail}`,
  })
}
