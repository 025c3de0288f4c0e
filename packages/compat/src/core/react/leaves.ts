import { custom, type Test } from '../check.ts'
import { instance, kind, literal, type Constructor } from '../tests.ts'
import { json, text } from '../text.ts'
import { isElement, isElementType, nodeTest } from './elements.ts'
import { fault, invalid, type PropCheck } from './site.ts'
import { className, preciseTypeName, typeName } from './type-names.ts'

type Primitive = 'array' | 'bigint' | 'boolean' | 'function' | 'number' | 'string'

/** The rejection for a value of the wrong type; `wanted` ends the sentence. */
export function wrongType(
  expected: string,
  wanted: string,
  nameOf: (value: unknown) => string = typeName,
  listedType?: string,
): PropCheck {
  return (value, site) => {
    const message = (): string =>
      `${invalid(site, ` of type \`${nameOf(value)}\``)}, expected ${wanted}.`
    return fault(value, site, expected, message, listedType)
  }
}

export function isTyped(name: 'object' | 'symbol'): Test {
  return (value) => typeName(value) === name
}

export function primitive(name: Primitive | 'object' | 'symbol'): PropCheck {
  const test = name === 'object' || name === 'symbol' ? isTyped(name) : kind(name)
  return custom(test, wrongType(name, `\`${name}\``, preciseTypeName, name))
}

export const anything: PropCheck = () => undefined

export function element(isValid: Test = isElement): PropCheck {
  return custom(isValid, wrongType('element', 'a single ReactElement'))
}

export function elementType(): PropCheck {
  return custom(isElementType, wrongType('elementType', 'a single ReactElement type'))
}

export function node(isValid: Test = isElement): PropCheck {
  return custom(nodeTest(isValid), (value, site) =>
    fault(value, site, 'node', () => `${invalid(site)}, expected a ReactNode.`),
  )
}

export function instanceOf(type: Constructor): PropCheck {
  const name = className(type)
  const classOf = (value: unknown): string => className((value as object).constructor)
  return custom(instance(type), wrongType(name, `instance of \`${name}\``, classOf))
}

export function oneOf(values: readonly unknown[]): PropCheck {
  const listed = (): string =>
    json(values, (_, value) => (typeName(value) === 'symbol' ? text(value) : value))
  return custom(literal(values, Object.is), (value, site) => {
    const message = (): string =>
      `${invalid(site, ` of value \`${text(value)}\``)}, expected one of ${listed()}.`
    return fault(value, site, 'enum', message)
  })
}
