import { isRecord, kindOf, mistake, show, suggest } from '../../runtime/src/tooling.ts'

/** Globs, which start from the project's folder, or RegExps for a file's whole path. */
export type Patterns = string | RegExp | readonly (string | RegExp)[]

export interface Options {
  /** What a failed `t`, decorator or `fnTyper` does: throw, log once per site, or not be there. */
  checks: 'throw' | 'warn' | 'strip'
  /** What to say where a call cannot be compiled. */
  dynamic: 'allow' | 'warn' | 'error'
  /** Whether aproba, mini-type-assert, mini-type-decorator and fn-typer mean their replacements. */
  aliases: boolean
  /** Only these files are compiled. Without it, bundlers leave out installed packages. */
  include?: Patterns | undefined
  /** These files are left as they are, and check at run time. */
  exclude?: Patterns | undefined
}

type Choice = Exclude<keyof Options, 'include' | 'exclude'>

/** The default comes first. */
const CHOICES: { [Name in Choice]: Options[Name][] } = {
  checks: ['throw', 'warn', 'strip'],
  dynamic: ['allow', 'warn', 'error'],
  aliases: [false, true],
}

function wrongValue(name: keyof Options, expected: string, value: unknown): Error {
  const got = Object(value) === value ? kindOf(value) : show(value)
  return mistake('invalid-option', ` "${name}" for tersetype: expected ${expected}, got ${got}.`)
}

function choose<Name extends Choice>(name: Name, value: unknown): Options[Name] {
  const choices = CHOICES[name]
  if (value === undefined) return choices[0]!
  if (choices.includes(value as never)) return value as Options[Name]
  throw wrongValue(name, choices.map(show).join(' or '), value)
}

function readPatterns(name: 'include' | 'exclude', value: unknown): Pick<Options, typeof name> {
  if (value === undefined) return {}
  const patterns: unknown[] = Array.isArray(value) ? [...value] : [value]
  // No one adds a plugin to compile nothing.
  if (name === 'include' && patterns.length === 0) {
    throw mistake('invalid-option', ' "include" for tersetype: an empty list matches no file.')
  }
  for (const one of patterns) {
    if (kindOf(one) === 'regexp') continue
    if (typeof one !== 'string' || !one) throw wrongValue(name, 'a glob or a RegExp', one)
    // Among several, a negated glob would match nearly every file.
    if (/^!(?!\()/.test(one)) throw wrongValue(name, 'a glob with no "!" before it', one)
  }
  return { [name]: patterns }
}

/** The user's options with their defaults. Throws on one that is unknown or has a wrong value. */
export function readOptions(raw: unknown = {}): Options {
  if (!isRecord(raw)) {
    throw mistake('invalid-option', `s for tersetype: expected an object, got ${kindOf(raw)}.`)
  }
  const names = [...Object.keys(CHOICES), 'include', 'exclude']
  for (const key of Object.keys(raw)) {
    if (names.includes(key)) continue
    const hint = suggest(key, names) || ` The options are ${names.map(show).join(', ')}.`
    throw mistake('invalid-option', ` ${show(key)} for tersetype.${hint}`)
  }
  return {
    checks: choose('checks', raw['checks']),
    dynamic: choose('dynamic', raw['dynamic']),
    aliases: choose('aliases', raw['aliases']),
    ...readPatterns('include', raw['include']),
    ...readPatterns('exclude', raw['exclude']),
  }
}
