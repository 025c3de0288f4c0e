import { text } from '../core/text.ts'

export function invalidValue(value: unknown, type: unknown): string {
  return `Invalid value: ${text(value)} for type: ${text(type)}`
}

export function invalidType(type: unknown): string {
  // Printed bare, the mistake ['string'] would read as if "string" were unknown.
  return `Invalid type: ${Array.isArray(type) ? '[object Array]' : text(type)}`
}
