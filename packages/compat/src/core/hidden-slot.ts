export interface HiddenSlot<T> {
  set(owner: object, value: T): void
  /** Undefined for anything but a function that was given a value. */
  get(owner: unknown): T | undefined
}

/**
 * Lets a dialect know its own validators. A property would not do: a wrapper that copies a
 * validator's properties would be skipped. Nor would a WeakMap: specs are often built at each
 * call, and filling it then costs more than the check.
 */
export function hiddenSlot<T>(): HiddenSlot<T> {
  class Existing {
    constructor(owner: object) {
      // The subclass's private field goes on what this returns.
      return owner
    }
  }

  class Slot extends Existing {
    #value: T

    constructor(owner: object, value: T) {
      super(owner)
      this.#value = value
    }

    static get(owner: unknown): T | undefined {
      return typeof owner === 'function' && #value in owner ? owner.#value : undefined
    }
  }

  return { set: (owner, value) => void new Slot(owner, value), get: Slot.get }
}
