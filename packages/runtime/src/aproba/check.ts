import { invalidType, mismatch, missingArgument, wrongCount, type AprobaFault } from './faults.ts'
import { accepts, isList } from './letters.ts'
import { parseAprobaSignature, type AprobaForm, type AprobaSignature } from './signature.ts'
import { throwFrom, type Frame } from '../issues/errors.ts'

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

function findFault(signature: unknown, args: unknown): AprobaFault | undefined {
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

export function throwFault(frame: Frame, { code, message }: AprobaFault): never {
  throwFrom(frame, Object.assign(new TypeError(message), { code }))
}

/** aproba's `validate`, with its error at the caller of `frame`. */
export function checkAproba(frame: Frame, signature: unknown, args: unknown): void {
  const fault = findFault(signature, args)
  if (fault) throwFault(frame, fault)
}
