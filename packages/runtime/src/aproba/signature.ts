// Reads aproba's signatures, for its replacement and for the compiler.

/** Each letter and its name in messages. In a form, `E` is a real error: `Z` stands in for none. */
export const APROBA_LABELS = {
  '*': 'any',
  A: 'array',
  S: 'string',
  N: 'number',
  F: 'function',
  O: 'object',
  B: 'boolean',
  E: 'error',
  Z: 'null',
} as const

export type AprobaLetter = keyof typeof APROBA_LABELS

/** One way to call a function: a letter per argument. */
export type AprobaForm = readonly AprobaLetter[]

export interface AprobaMistake {
  code: 'EUNKNOWNTYPE' | 'ETOOMANYERRORTYPES'
  message: string
  /** Of the offending letter, in the whole signature. */
  offset: number
}

export type AprobaSignature =
  | { ok: true; formsByCount: ReadonlyMap<number, readonly AprobaForm[]> }
  | { ok: false; mistake: AprobaMistake }

function findMistake(alternative: string, start: number): AprobaMistake | undefined {
  const unknown = alternative.split('').findIndex((letter) => !Object.hasOwn(APROBA_LABELS, letter))
  if (unknown >= 0) {
    const message = `Unknown type ${alternative[unknown]} in argument #${unknown + 1}`
    return { code: 'EUNKNOWNTYPE', message, offset: start + unknown }
  }
  const secondError = alternative.indexOf('E', alternative.indexOf('E') + 1)
  if (secondError < 0) return undefined
  return {
    code: 'ETOOMANYERRORTYPES',
    message: `Only one error type per argument signature is allowed, more than one found in "${alternative}"`,
    offset: start + secondError,
  }
}

/** After a real error the rest may be left out, and the error itself may be null. */
function expand(alternative: string): string[] {
  const error = alternative.indexOf('E')
  if (error < 0) return [alternative]
  const forms = [alternative, alternative.slice(0, error + 1), alternative.replace('E', 'Z')]
  return alternative === 'E' ? [...forms, ''] : forms
}

/** Counts ascend, and the forms of one count keep their written order: messages list both so. */
export function parseAprobaSignature(signature: string): AprobaSignature {
  const forms = new Set<string>()
  let start = 0
  for (const alternative of signature.split('|')) {
    const mistake = findMistake(alternative, start)
    if (mistake) return { ok: false, mistake }
    for (const form of expand(alternative)) forms.add(form)
    start += alternative.length + 1
  }

  const formsByCount = new Map<number, AprobaForm[]>()
  for (const form of [...forms].sort((a, b) => a.length - b.length)) {
    const group = formsByCount.get(form.length) ?? []
    group.push(form.split('') as AprobaLetter[])
    formsByCount.set(form.length, group)
  }
  return { ok: true, formsByCount }
}
