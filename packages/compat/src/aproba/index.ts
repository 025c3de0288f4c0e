import { checkAproba, throwFault } from '../../../runtime/src/aproba/check.ts'
import { wrongCount } from '../../../runtime/src/aproba/faults.ts'

/**
 * Throws a TypeError with a `code` unless `args` fits `signature`, such as `'SNF'` or `'SO|S'`.
 * The letters are `*` anything, `A` array, `S` string, `N` number, `F` function, `O` object,
 * `B` boolean, `E` error or null, and `Z` null.
 */
export default function validate(signature: string, args: IArguments | readonly unknown[]): void {
  if (arguments.length !== 2) throwFault(validate, wrongCount(['SA'], arguments.length))
  checkAproba(validate, signature, args)
}
