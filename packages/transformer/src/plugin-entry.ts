import { readOptions, type Options } from '../../compiler/src/options.ts'

/** TypeScript wants a number. The code that tells mistakes apart ends the message. */
export const DIAGNOSTIC_NUMBER = 90001

/** The keys of a plugin entry that are TypeScript's or ts-patch's own. */
const ENTRY_KEYS =
  /^(name|transform|type|import|after|afterDeclarations|transformProgram|isEsm|tsConfig|resolvePathAliases)$/

/** Our options, from an entry of `compilerOptions.plugins`. */
export function optionsIn(entry: object): Options {
  return readOptions(
    Object.fromEntries(Object.entries(entry).filter(([key]) => !ENTRY_KEYS.test(key))),
  )
}
