// Takes in the JSON Schema that another library gives for its own schema.
import { isRecord } from '../values/kind-of.ts'
import { unrepresentable, type Context } from './context.ts'
import { ANYTHING, Definition, NOTHING, type Fragment } from './fragment.ts'

interface Foreign {
  '~standard': {
    vendor?: string
    jsonSchema?: Record<Context['io'], (options: { target: string }) => unknown>
  }
}

/** Keywords that hold a schema or a list of them, and then those that hold schemas by name. */
const NESTED =
  /^(not|if|then|else|(all|any|one)Of|contains|contentSchema|propertyNames|(prefixI|i)tems|(additional|unevaluated)(Items|Properties))$/
const KEYED = /^((patternP|p)roperties|dependentSchemas|dependencies)$/
/** Keywords whose work is done once each reference leads to a definition of ours. */
const SPENT = /^(\$schema|\$id|\$defs|definitions)$/
/** Beside these, `true` and `false` are the usual spelling, and the only one in OpenAPI 3.0. */
const TAKES_BOOLEAN = /^(additional|unevaluated)|^items$/

function mapValues(object: object, change: (value: unknown, key: string) => unknown): Fragment {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

/** The document as a fragment. Its references would lead astray from its new place. */
function adopt(document: unknown): Fragment {
  const definitions = new Map<string, Definition>()

  function follow(pointer: unknown): Definition {
    const astray = (): Error => new Error(`cannot follow the reference ${String(pointer)}`)
    if (typeof pointer !== 'string' || !/^#(\/|$)/.test(pointer)) throw astray()
    if (definitions.has(pointer)) return definitions.get(pointer)!
    const [, ...keys] = decodeURIComponent(pointer)
      .split('/')
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    const target = keys.reduce<unknown>(
      (owner, key) => Object.getOwnPropertyDescriptor(Object(owner), key)?.value,
      document,
    )
    if (target === undefined) throw astray()
    const definition = new Definition(
      keys.length === 2 && SPENT.test(keys[0]!) ? keys[1] : undefined,
    )
    definitions.set(pointer, definition)
    definition.body = fragmentOf(target)
    return definition
  }

  function fragmentOf(schema: unknown): Fragment {
    if (typeof schema === 'boolean') return schema ? ANYTHING : NOTHING
    if (!isRecord(schema)) throw new Error('it gave no JSON Schema')
    if ('$dynamicRef' in schema) throw new Error('cannot follow a $dynamicRef')
    const kept = Object.entries(schema).filter(([keyword]) => !SPENT.test(keyword))
    return mapValues(Object.fromEntries(kept), (value, keyword) => {
      if (keyword === '$ref') return follow(value)
      if (KEYED.test(keyword)) {
        return mapValues(value as object, (one) => (Array.isArray(one) ? one : fragmentOf(one)))
      }
      if (!NESTED.test(keyword)) return value
      if (typeof value === 'boolean' && TAKES_BOOLEAN.test(keyword)) return value
      return Array.isArray(value) ? value.map(fragmentOf) : fragmentOf(value)
    })
  }
  return fragmentOf(document)
}

export function foreignOf(schema: object, context: Context): Fragment {
  const { vendor = 'another library', jsonSchema } = (schema as Foreign)['~standard']
  if (!jsonSchema) return unrepresentable(context, `a schema of ${vendor} with no JSON Schema`)
  try {
    return adopt(jsonSchema[context.io]({ target: context.target }))
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return unrepresentable(context, `a schema of ${vendor} (${reason})`)
  }
}
