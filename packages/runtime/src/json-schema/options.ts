import { show } from '../issues/text.ts'
import { mistake } from '../language/mistakes.ts'
import { suggest } from '../language/suggest.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'

export interface JsonSchemaOptions {
  /** The dialect. The default is `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined
  /** Whether to describe what the schema takes or, by default, what it gives. */
  io?: 'output' | 'input' | undefined
  /** What to do about a part that JSON Schema cannot say: `'any'` leaves it unconstrained. */
  unrepresentable?: 'throw' | 'any' | undefined
}

type Option = keyof JsonSchemaOptions
export type Settings = { [Name in Option]: NonNullable<JsonSchemaOptions[Name]> }
export type Target = Settings['target']

/** The values of each option, with its default first. */
const CHOICES: { [Name in Option]: Settings[Name][] } = {
  target: ['draft-2020-12', 'draft-07', 'openapi-3.0'],
  io: ['output', 'input'],
  unrepresentable: ['throw', 'any'],
}

export function readOptions(options: unknown = {}, allowed = Object.keys(CHOICES)): Settings {
  if (!isRecord(options)) {
    throw mistake('invalid-option', `s: expected an object, got ${kindOf(options)}.`)
  }
  for (const name of Object.keys(options)) {
    if (allowed.includes(name)) continue
    const hint = suggest(name, allowed) || ` Expected ${oneOf(allowed)}.`
    throw mistake('invalid-option', ` ${show(name)}.${hint}`)
  }
  const entries = Object.entries<string[]>(CHOICES).map(([name, choices]) => {
    const { [name]: value = choices[0] } = options
    if (choices.includes(value as string)) return [name, value]
    const got = typeof value === 'string' ? show(value) : kindOf(value)
    throw mistake('invalid-option', ` "${name}": expected ${oneOf(choices)}, got ${got}.`)
  })
  return Object.fromEntries(entries) as Settings
}

function oneOf(words: string[]): string {
  return words.map(show).join(' or ')
}
