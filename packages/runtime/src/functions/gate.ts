import { CheckError, throwFrom, type Frame } from '../issues/errors.ts'
import type { Wrap } from './wrap.ts'

/** Checks `args`, calls `run` and checks its result. A failure's stack starts below `frame`. */
export type Gate = (frame: Frame, args: unknown[], run: () => unknown) => unknown

/** The checks of a wrapper, for a caller that has its own way to call the function. */
export function gateOf(wrap: Wrap): Gate {
  // Its `this` is what it has to run.
  const wrapper = wrap(function (this: unknown) {
    return (this as () => unknown)()
  })
  return (frame, args, run) => {
    let isInside = false
    function enter(): unknown {
      isInside = true
      const result = run()
      isInside = false
      return result
    }
    try {
      return Reflect.apply(wrapper, enter, args)
    } catch (error) {
      if (!isInside && error instanceof CheckError) throwFrom(frame, error)
      throw error
    }
  }
}
