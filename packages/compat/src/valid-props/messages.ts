/** A value as a template literal would print it, also where that would throw. */
export function print(value: unknown): string {
  try {
    return String(value)
  } catch {
    return '[object Object]'
  }
}

export function invalidValue(value: unknown, type: unknown): string {
  return `Invalid value: ${print(value)} for type: ${print(type)}`
}

export function invalidType(type: unknown): string {
  // Printed bare, the mistake ['string'] would read as if "string" were unknown.
  return `Invalid type: ${Array.isArray(type) ? '[object Array]' : print(type)}`
}
