/**
 * While a type is generic, TypeScript reasons about what is computed from it by following every
 * branch of every rule, for minutes. So results are looked up in interfaces whose variance is
 * declared, by a key that may be one of these: then there is nothing to learn, either way.
 */
export interface Opaque {
  anything: unknown
  nothing: never
}
