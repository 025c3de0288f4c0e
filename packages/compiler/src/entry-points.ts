import type { Options } from './options.ts'

/** The functions whose calls are compiled. A `rule` stays as it is, but is known to be no text. */
export type Form =
  | 't'
  | 'params'
  | 'fnTyper'
  | 'is'
  | 'validate'
  | 'type'
  | 'types'
  | 'parse'
  | 'parser'
  | 'parsers'
  | 'rule'
  | 'aproba'

/** Every value that a module exports, with its form if it has one. Any other export is a type. */
type Exports = Record<string, Form | undefined>

export const ENTRY_POINTS: ReadonlyMap<string, Exports> = new Map<string, Exports>([
  [
    'tersetype',
    {
      t: 't',
      params: 'params',
      fnTyper: 'fnTyper',
      is: 'is',
      validate: 'validate',
      type: 'type',
      types: 'types',
      parse: 'parse',
      parser: 'parser',
      parsers: 'parsers',
      rule: 'rule',
      configure: undefined,
      CheckError: undefined,
      ExpressionError: undefined,
    },
  ],
  ['tersetype/decorator', { t: 'params' }],
  ['tersetype/compat/aproba', { default: 'aproba' }],
  ['tersetype/compat/fn-typer', { default: 'fnTyper' }],
  ['tersetype/compat/mini-type-assert', { default: 't', parse: undefined }],
  ['tersetype/compat/mini-type-decorator', { default: 'params' }],
])

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['aproba', 'tersetype/compat/aproba'],
  ['@sa0001/fn-typer', 'tersetype/compat/fn-typer'],
  ['mini-type-assert', 'tersetype/compat/mini-type-assert'],
  ['mini-type-decorator', 'tersetype/compat/mini-type-decorator'],
])

/** All that this file needs of the options. */
export type Naming = Pick<Options, 'aliases'>

/** How Deno names our package: `npm:tersetype`, perhaps with a version. */
const FROM_NPM = /^npm:\/?tersetype(?:@[^/]*)?(?=\/|$)/

/** The entry point that replaces a package, under the option `aliases`. */
export function replacementFor(specifier: string, options: Naming): string | undefined {
  return options.aliases ? ALIASES.get(specifier) : undefined
}

export function exportsOf(specifier: string, options: Naming): Exports | undefined {
  const name = replacementFor(specifier, options) ?? specifier.replace(FROM_NPM, 'tersetype')
  return ENTRY_POINTS.get(name)
}

/** The specifier of `tersetype/internal`, in a file that imports these modules. */
export function internalBeside(specifiers: string[]): string {
  const [name = 'tersetype'] = specifiers.flatMap((one) => FROM_NPM.exec(one) ?? [])
  return `${name}/internal`
}

/** A file in which this is not found has nothing to compile, and need not be parsed or walked. */
export function mentionPattern(options: Naming): RegExp {
  return new RegExp(['tersetype', ...(options.aliases ? ALIASES.keys() : [])].join('|'))
}
