import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import { extraKeys } from '../core/containers.ts'
import { shape } from '../core/react/composites.ts'
import { fault, type PropCheck } from '../core/react/site.ts'
import { json } from '../core/text.ts'
import { explain, type Checker } from './checker.ts'

type Fields = Record<string, Partial<Checker<unknown>> | undefined>

function keysLine(label: string, keys: string[], of: object): string[] {
  return keys.length > 0 ? [`${label} keys: ${json(keys)}, expected: ${json(Object.keys(of))}`] : []
}

export function exactShape(fields: Fields): PropCheck {
  const checkFields = shape(fields)
  // Any other validator decides for itself, in the shape, whether its key may be absent.
  const isRequired = (key: string): boolean => fields[key]?.inspectIsOptional?.() === false
  return (value, site) => {
    if (!isRecord(value)) return checkFields(value, site)
    const missing = extraKeys(value, fields).filter(isRequired)
    const extra = extraKeys(fields, value)
    if (missing.length === 0 && extra.length === 0) return checkFields(value, site)
    const lines = [...keysLine('missing', missing, value), ...keysLine('extra', extra, fields)]
    return fault(value, site, 'object', () => explain(value, site, lines.join('\n')))
  }
}
