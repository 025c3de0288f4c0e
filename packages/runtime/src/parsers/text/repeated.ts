// The values of a repeated key are a plain array, with a mark that only this file can see.
// A private field costs a fraction of what a WeakSet or a hidden property does.

class Given {
  /** Since it returns the object, a subclass puts its fields on that. */
  constructor(object: object) {
    return object
  }
}

class Repeated extends Given {
  #mark: undefined

  static has(object: object): boolean {
    return #mark in object
  }
}

export function repeated(first: unknown, second: unknown): unknown[] {
  return new Repeated([first, second]) as unknown as unknown[]
}

export function isRepeated(value: unknown): value is unknown[] {
  return typeof value === 'object' && value !== null && Repeated.has(value)
}
