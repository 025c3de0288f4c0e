import { isBuiltInKey, type ConversionNode } from '../../../runtime/src/tooling.ts'
import { block, js, list, property, propertyName, type Code } from '../code.ts'
import type { Scope } from './scope.ts'

/** Each key of a query is compared with the fields in turn. */
const MAX_FIELDS = 32

/**
 * `readEntries` for a shape that drops other keys. Most of its time goes on storing under a key
 * that is not known until then.
 */
export function fieldsReader(scope: Scope, node: ConversionNode): Code | undefined {
  const shape = node.how === 'text' && node.reads === 'entries' ? node.members[0] : undefined
  if (shape?.form !== 'shape' || !shape.parses || shape.exact || shape.others) return undefined
  const keys = shape.fields.map(({ key }) => key)
  if (keys.length === 0 || keys.length > MAX_FIELDS || keys.some(isBuiltInKey)) return undefined

  return scope.top.shared('entries', keys, () => {
    const absent = keys.map((key) => js`${propertyName(key)}: ${scope.global('undefined')}`)
    const cases = keys.map((key) => {
      const field = property(js`fields`, key)
      return js`case ${key}: ${field} = ${scope.helper('withEntry')}(${field}, entry); break;`
    })
    return {
      parameters: [js`value`],
      body: [
        js`if (!${scope.helper('isEntries')}(value)) return value;`,
        js`const fields = { ${list(absent)} };`,
        js`value.forEach(function (entry, key) ${block([js`switch (key) ${block(cases)}`])});`,
        js`return fields;`,
      ],
    }
  })
}
