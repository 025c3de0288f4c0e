import type { Holder } from '../core/check.ts'
import { has } from './collections.ts'
import { run } from './site.ts'
import type { CustomChecker, DisplayOptions, Fields, TypeObject } from './types.ts'
import { getCheckerDisplay } from './wording.ts'

/** A note goes on a copy: the display's data belongs to the checker, and so to later calls. */
function annotate(display: unknown, note: object, suffix: string): unknown {
  if (typeof display === 'string') return `${display} <-- ${suffix}`
  const tree = display as TypeObject
  return { ...tree, __apiCheckData: { ...tree.__apiCheckData, ...note } }
}

function markMissing(display: unknown, checker: CustomChecker): unknown {
  const kind = (checker.type as TypeObject | undefined)?.__apiCheckData?.type ?? 'item'
  return annotate(
    display,
    { missing: `MISSING THIS ${kind.toUpperCase()}` },
    'YOU ARE MISSING THIS',
  )
}

function markProblem(
  display: unknown,
  checker: CustomChecker,
  holder: Holder,
  name: string,
): unknown {
  const fault = run(checker, holder[name], { name, location: null, holder })
  if (!fault) return display
  const error = `THIS IS THE PROBLEM: ${fault().message}`
  return annotate(display, { error }, error)
}

/** The fields' displays. A terse one leaves out the optional fields that the value lacks. */
export function describeShape(fields: Fields, options: DisplayOptions = {}): Holder {
  const { terse, addHelpers } = options
  const holder = options.obj as Holder
  const shown: Holder = {}
  for (const name of Object.keys(fields)) {
    const checker = fields[name] as CustomChecker
    const given = has(holder, name)
    if (terse && !given && checker?.isOptional) continue
    const required = options.required ?? !checker?.isOptional
    const obj = holder && holder[name]
    const display = getCheckerDisplay(checker, { terse, obj, required, addHelpers })
    if (!addHelpers) shown[name] = display
    else if (given) shown[name] = markProblem(display, checker, holder, name)
    else shown[name] = required && !checker.isOptional ? markMissing(display, checker) : display
  }
  return shown
}
