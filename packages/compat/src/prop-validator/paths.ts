import { debugInvalidArguments, misuse } from './misuse.ts'
import { isPlainObject } from './values.ts'

export type Path = (string | number)[]

export type ObjectName = string | Path | false

export function wrapInArray<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : [value]
}

/** Like `order.items[2].qty`. */
export function joinObjectPath(path: Path): string {
  if (!Array.isArray(path)) {
    throw misuse(`joinObjectPath() takes an array; received: ${debugInvalidArguments(path)}`)
  }
  const steps = path.map((key, index) => {
    if (Number.isInteger(key)) return `[${key}]`
    return index === 0 ? key : `.${key}`
  })
  return steps.join('')
}

/** Makes a lone validator and its value one field of an object, unless the name is `false`. */
export function wrapProps(
  spec: unknown,
  value: unknown,
  name?: ObjectName,
): [unknown, unknown, Path] {
  const path = name ? wrapInArray(name) : []
  if (name === false || isPlainObject(spec)) return [spec, value, path]
  const key = path.at(-1) ?? '<anonymous>'
  return [{ [key]: spec }, { [key]: value }, path.slice(0, -1)]
}
