import {
  parseAprobaSignature,
  type AprobaForm,
  type AprobaSignature,
} from '../../../runtime/src/aproba-signature.ts'
import { invalidType, mismatch, missingArgument, wrongCount, type Fault } from './faults.ts'
import { accepts, isList } from './letters.ts'

// Signatures may be built from data, so the cache starts afresh when it is full.
const CACHE_LIMIT = 1000
const cache = /* @__PURE__ */ new Map<string, AprobaSignature>()

function parse(signature: string): AprobaSignature {
  let parsed = cache.get(signature)
  if (!parsed) {
    if (cache.size >= CACHE_LIMIT) cache.clear()
    cache.set(signature, (parsed = parseAprobaSignature(signature)))
  }
  return parsed
}

function fits(form: AprobaForm, args: ArrayLike<unknown>): boolean {
  for (let index = 0; index < form.length; index++) {
    if (!accepts(form[index]!, args[index])) return false
  }
  return true
}

function findFault(signature: unknown, args: unknown): Fault | undefined {
  if (!signature) return missingArgument(0)
  if (!args) return missingArgument(1)
  if (typeof signature !== 'string') return invalidType(0, ['string'], signature)
  if (!isList(args)) return invalidType(1, ['array'], args)

  const parsed = parse(signature)
  if (!parsed.ok) return parsed.mistake
  const forms = parsed.formsByCount.get(args.length)
  if (!forms) return wrongCount([...parsed.formsByCount.keys()], args.length)
  for (const form of forms) if (fits(form, args)) return undefined
  return mismatch(forms, args)
}

/**
 * Throws a TypeError with a `code` unless `args` fits `signature`, such as `'SNF'` or `'SO|S'`.
 * The letters are `*` anything, `A` array, `S` string, `N` number, `F` function, `O` object,
 * `B` boolean, `E` error or null, and `Z` null.
 */
export default function validate(signature: string, args: IArguments | readonly unknown[]): void {
  const count = arguments.length
  const fault = count === 2 ? findFault(signature, args) : wrongCount(['SA'], count)
  if (!fault) return
  const error = Object.assign(new TypeError(fault.message), { code: fault.code })
  Error.captureStackTrace?.(error, validate)
  throw error
}
