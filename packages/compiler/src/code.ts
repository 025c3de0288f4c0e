import type { Primitive } from '../../runtime/src/tooling.ts'

/** What a statement is, where that decides how it may be nested. A `compound` one needs braces. */
export type Role = 'if' | 'compound' | 'jump'

/** JavaScript that the compiler wrote. Any other text gets into it only as a quoted literal. */
export class Code {
  private constructor(
    readonly text: string,
    readonly role?: Role,
  ) {}

  static statement(this: void, role: Role, { text }: Code): Code {
    return new Code(text, role)
  }

  static template(this: void, parts: TemplateStringsArray, ...holes: (Code | Primitive)[]): Code {
    let text = parts[0]!
    for (let i = 0; i < holes.length; i++) text += literal(holes[i]!) + parts[i + 1]!
    return new Code(text)
  }

  static join(
    this: void,
    parts: Code[],
    separator: ' ' | ', ' | ' && ' | ' || ' | ' + ' | '\n',
  ): Code {
    let text = parts[0]?.text ?? ''
    for (let i = 1; i < parts.length; i++) text += separator + parts[i]!.text
    return new Code(text)
  }

  /** A name, or names with dots between them. */
  static identifier(this: void, name: string): Code {
    if (!/^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(name))
      throw new Error(`Not an identifier: ${quote(name)}`)
    return new Code(name)
  }

  /** A regular expression literal, if one is sure to get through every later tool unchanged. */
  static pattern(this: void, { source, flags }: RegExp): Code | undefined {
    const isPlain = /^[ -~]+$/.test(source) && !/<[/!]|\(\?[^:=!]/.test(source)
    return isPlain && /^[im]*$/.test(flags) ? new Code(`/${source}/${flags}`) : undefined
  }

  /** Statements between braces. */
  static block(this: void, statements: Code[]): Code {
    const body = Code.join(statements, '\n').text.replaceAll('\n', '\n  ')
    return new Code(statements.length > 0 ? `{\n  ${body}\n}` : '{\n}')
  }
}

export const { template: js, join, identifier, block, statement } = Code

export function isPlainName(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name)
}

function quote(text: string): string {
  if (/^[\w ]*$/.test(text)) return `"${text}"`
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|<(?=[/!])/g,
    (character) => '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  )
}

function literal(value: Code | Primitive): string {
  if (value instanceof Code) return value.text
  if (typeof value === 'string') return quote(value)
  if (Object.is(value, -0)) return '-0'
  // `Infinity` is a name that a file can declare.
  return String(value).replace('Infinity', '1e999')
}

export function list(items: Code[]): Code {
  return join(items, ', ')
}

/** A key in an object literal. */
export function propertyName(key: string): Code {
  return isPlainName(key) ? identifier(key) : js`${key}`
}

export function property(object: Code, key: string | number): Code {
  const isName = typeof key === 'string' && isPlainName(key)
  return isName ? js`${object}.${identifier(key)}` : js`${object}[${key}]`
}
