import { byId, element, fill } from './dom.ts'
import { layOutType } from './lay-out.ts'
import { showCode, showText } from './listing.ts'
import type { Verdict } from './verdict.ts'
import type { Reading } from './worker.ts'

export function showReading({ explanation, jsonSchema, mistakes }: Reading): void {
  const items = mistakes.map(({ code, message }) =>
    element('li', '', message, ' ', element('code', '', code)),
  )
  fill(byId('mistakes'), items)
  showText(byId('words'), explanation?.words)
  showCode(byId('type'), explanation && layOutType(explanation.type))
  showCode(byId('guard'), explanation?.guard)
  showCode(byId('json-schema'), jsonSchema)
}

export function showVerdict({ outcome, summary, issues, output }: Verdict): void {
  const items = issues.map(({ path, code, message }) => {
    const steps = path.map((step) => JSON.stringify(step)).join(', ')
    return element(
      'li',
      '',
      element('code', '', `[${steps}]`),
      element('small', '', code!),
      element('span', '', message),
    )
  })
  byId('result').className = outcome
  byId('verdict').textContent = summary
  fill(byId('issues'), items)
  showCode(byId('output'), output)
}
