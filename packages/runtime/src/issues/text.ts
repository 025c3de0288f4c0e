/** Keeps text on one line and out of a terminal's control: escapes controls and bidi marks. */
export function escape(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  )
}

export function cut(text: string, length = 40): string {
  return text.length > length ? text.slice(0, length) + '...' : text
}

/** A primitive as a message shows it. */
export function show(value: unknown): string {
  return escape(
    typeof value === 'string'
      ? JSON.stringify(cut(value))
      : cut(String(value)) + (typeof value === 'bigint' ? 'n' : ''),
  )
}
