/** `String(value)`, except that no value makes it throw, a null-prototype object included. */
export function text(value: unknown): string {
  try {
    return String(value)
  } catch {
    return '[object Object]'
  }
}

/** `JSON.stringify` for a message, where a BigInt or a cycle must not hide the real complaint. */
export function json(
  value: unknown,
  replace: (this: unknown, key: string, value: unknown) => unknown = (_, member) => member,
  indent?: number,
): string {
  function replacer(this: unknown, key: string, member: unknown): unknown {
    return typeof member === 'bigint' ? `${member}n` : replace.call(this, key, member)
  }
  try {
    return JSON.stringify(value, replacer, indent)
  } catch {
    return text(value)
  }
}
