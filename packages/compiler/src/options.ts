import { isRecord, kindOf, mistake, show, suggest } from '../../runtime/src/tooling.ts'

export interface Options {
  /** What a failed `t`, decorator or `fnTyper` does: throw, log once per site, or not be there. */
  checks: 'throw' | 'warn' | 'strip'
  /** What to say where a call cannot be compiled. */
  dynamic: 'allow' | 'warn' | 'error'
  /** Whether aproba, mini-type-assert, mini-type-decorator and fn-typer mean their replacements. */
  aliases: boolean
}

/** The default comes first. */
const CHOICES: { [Name in keyof Options]: Options[Name][] } = {
  checks: ['throw', 'warn', 'strip'],
  dynamic: ['allow', 'warn', 'error'],
  aliases: [false, true],
}

function choose<Name extends keyof Options>(name: Name, value: unknown): Options[Name] {
  const choices = CHOICES[name]
  if (value === undefined) return choices[0]!
  if (choices.includes(value as never)) return value as Options[Name]
  const got = Object(value) === value ? kindOf(value) : show(value)
  const expected = choices.map(show).join(' or ')
  throw mistake('invalid-option', ` "${name}" for tersetype: expected ${expected}, got ${got}.`)
}

/** The user's options with their defaults. Throws on one that is unknown or has a wrong value. */
export function readOptions(raw: unknown = {}): Options {
  if (!isRecord(raw)) {
    throw mistake('invalid-option', `s for tersetype: expected an object, got ${kindOf(raw)}.`)
  }
  const names = Object.keys(CHOICES)
  for (const key of Object.keys(raw)) {
    if (names.includes(key)) continue
    const hint = suggest(key, names) || ` The options are ${names.map(show).join(', ')}.`
    throw mistake('invalid-option', ` ${show(key)} for tersetype.${hint}`)
  }
  return {
    checks: choose('checks', raw['checks']),
    dynamic: choose('dynamic', raw['dynamic']),
    aliases: choose('aliases', raw['aliases']),
  }
}
