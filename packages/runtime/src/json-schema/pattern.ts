// A pattern in JSON Schema has no flags, and validators read it as if it had `u`.
import { cut } from '../issues/text.ts'
import { unrepresentable, type Context } from './context.ts'
import type { Fragment } from './fragment.ts'

/** These change where a pattern matches, and JSON Schema has no way to ask for them. */
const MEANINGFUL_FLAGS = /[imsv]/
const ESCAPE = /\\(u\{|[^])/g
/** Plain letters without the flag `u`, and something else with it. */
const UNICODE_ESCAPES = ['p', 'P', 'u{']

/** The source of a pattern that has no flag `u`, as it is written with one, if it can be. */
function asUnicode(source: string): string | undefined {
  const escaped = Array.from(source.matchAll(ESCAPE), ([, one]) => one!)
  if (escaped.some((one) => UNICODE_ESCAPES.includes(one))) return undefined
  // That flag forbids two common habits: the needless escape in `\@`, and the hyphen in `[\w-.]`.
  const spelled = source
    .replace(ESCAPE, (whole, one: string) =>
      /[ !-#%-',\-:->@_`~]/.test(one) ? `\\x${one.charCodeAt(0).toString(16)}` : whole,
    )
    .replace(/(\\[wds])-(?=(?:[^-\]\\]|\\.)*\])|\\[^]/gi, (whole, set?: string) =>
      set ? `${set}\\x2d` : whole,
    )
  return [source, spelled].find(isValid)
}

function isValid(source: string): boolean {
  try {
    new RegExp(source, 'u')
    return true
  } catch {
    return false
  }
}

export function patternOf(pattern: RegExp, context: Context): Fragment {
  const string = { type: 'string' }
  const shown = cut(`${pattern}`, 200)
  if (MEANINGFUL_FLAGS.test(pattern.flags)) {
    return unrepresentable(context, `the flags of the pattern ${shown}`, string)
  }
  const source = pattern.unicode ? pattern.source : asUnicode(pattern.source)
  if (source === undefined) {
    return unrepresentable(context, `a pattern that the flag u would change, ${shown},`, string)
  }
  return { ...string, pattern: pattern.sticky ? `^(?:${source})` : source }
}
