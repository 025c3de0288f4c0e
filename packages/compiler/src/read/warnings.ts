// Checks that are allowed, and are sure not to do what was meant.
import type { Parsed } from '../../../runtime/src/tooling.ts'
import { show } from '../../../runtime/src/tooling.ts'
import type { Diagnostic } from '../diagnostics.ts'
import type { Host } from '../host.ts'
import { partsOf, type Argument } from './argument.ts'
import { sourceLabel } from './label.ts'
import { spanAt } from './position.ts'

const KINDS_OF_WRAPPERS = new Map(
  Object.entries({
    String: 's',
    Number: 'n',
    Array: 'a',
    Object: 'o',
    Function: 'f',
    Symbol: 'sym',
    BigInt: 'bigint',
  }),
)

/** A class where a predicate is due. `Boolean` is a good one: it asks for a truthy value. */
export function suspectPredicate<N>(host: Host<N>, node: N): Diagnostic[] {
  const name = sourceLabel(host, node) ?? 'the class'
  if (name === 'Boolean') return []
  const kind = KINDS_OF_WRAPPERS.get(name)
  const remedy = kind ? `Write "${kind}".` : 'Write "instanceof $".'
  const message = `Suspect predicate: ${name} is called with the value, which says nothing about its type. ${remedy}`
  return [{ severity: 'warning', code: 'suspect-predicate', message, ...host.spanOf(node) }]
}

/** An escape that means something to a RegExp, and that a string drops or takes for a backspace. */
const LOST = /\\(?:[bdDwWsSBpP.+*?()[\]{}|^/-]|\$(?!\{))/y

/** The backslashes in patterns that never reach them, since the string takes them first. */
export function lostBackslashes<N>(
  host: Host<N>,
  args: Argument<N>[],
  parse: (text: string) => Parsed<unknown>,
): Diagnostic[] {
  return args.flatMap(partsOf).flatMap(({ value, constant }) => {
    if (!constant || typeof value !== 'string' || !value.includes('/')) return []
    const hasEscape = constant.pieces.some(({ node, isRaw }) => {
      const { start, end } = host.spanOf(node)
      return !isRaw && /\\[^\\'"`]/.test(host.text.slice(start, end).replaceAll('\\\\', ''))
    })
    return (hasEscape ? parse(value).patterns : []).flatMap(([from, to]): Diagnostic[] => {
      for (let offset = from; offset < to; offset++) {
        if (value[offset] === '\\') continue
        const { start } = spanAt(host, constant, offset)
        LOST.lastIndex = start
        const escape = LOST.exec(host.text)?.[0]
        if (!escape) continue
        const message = `Lost backslash: the string turns ${escape} into ${show(value[offset])} before the pattern sees it. Write \\${escape}, or use String.raw.`
        return [{ severity: 'warning', code: 'lost-backslash', message, start, end: start + 2 }]
      }
      return []
    })
  })
}

/** Two trailing comments whose words happen to be kinds read as "or" and one long pattern. */
export function lostComments<N>(
  host: Host<N>,
  argument: Argument<N>,
  parse: (text: string) => Parsed<unknown>,
): Diagnostic[] {
  return partsOf(argument).flatMap(({ value, constant }) => {
    if (!constant || typeof value !== 'string' || !value.includes('//')) return []
    return parse(value).patterns.flatMap(([from, to]): Diagnostic[] => {
      if (value[from - 1] !== '/' || !/[\r\n]/.test(value.slice(from, to))) return []
      const message =
        'Lost comment: this reads as "or" and a pattern that spans lines. Put a comma before it.'
      return [
        { severity: 'warning', code: 'lost-comment', message, ...spanAt(host, constant, from - 1) },
      ]
    })
  })
}
