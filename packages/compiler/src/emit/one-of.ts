import { block, js, type Code } from '../code.ts'
import type { Test } from '../lower/steps.ts'
import { same, some } from './condition.ts'
import type { Scope } from './scope.ts'

/** Whether a string is in one of the groups. */
export function emitOneOf(
  scope: Scope,
  { of, at, groups }: Extract<Test, { test: 'oneOf' }>,
): Code {
  const isOneOf = scope.top.shared('isOneOf', [at, groups], () => {
    const cases = groups.map(([key, strings]) => {
      const comparisons = strings.map((one) => same(js`text`, js`${one}`, true))
      return js`case ${key}: return ${some(comparisons, true).code};`
    })
    const key = at === 'length' ? js`text.length` : js`text.charCodeAt(${at})`
    // One read past the end of a string would slow every later one.
    const isShort = at === 'length' ? [] : [js`if (text.length <= ${at}) return false;`]
    return {
      parameters: [js`text`],
      body: [...isShort, js`switch (${key}) ${block(cases)}`, js`return false;`],
    }
  })
  return js`${isOneOf}(${of})`
}
