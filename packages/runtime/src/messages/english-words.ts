// Types and ranges in everyday English.
import type { Issue } from '../issues/issue.ts'

/** The types that someone can enter, by the words that a programmer's message has for them. */
const NOUNS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  finite: 'a number',
  'finite number': 'a number',
  integer: 'a whole number',
  bigint: 'a whole number',
  boolean: 'yes or no',
  date: 'a date',
  array: 'a list',
  set: 'a list',
  object: 'a group of fields',
  'instance of File': 'a file',
  'instance of Blob': 'a file',
}

/** The words for each thing that was wanted, apart from the ways to leave a field empty. */
export function branchesIn({ expected }: Issue): string[] {
  return expected.split(' or ').filter((branch) => !['null', 'undefined', '""'].includes(branch))
}

/** What was wanted, if each branch of it is something that people know. */
export function nounFor(issue: Issue): string | undefined {
  const nouns = (issue.type ? [issue.type] : branchesIn(issue))
    .map((branch) => branch.replace(/ (?:[<>\d-]|of (?:length|size|format)).*/, ''))
    .map((branch) => (Object.hasOwn(NOUNS, branch) ? NOUNS[branch] : undefined))
  return nouns.includes(undefined) ? undefined : [...new Set(nouns)].join(' or ')
}

function valueLimits({ min, max, minExcluded, maxExcluded }: Issue): string | undefined {
  if (min === undefined && max === undefined) return undefined
  if (min === max) return `Must be ${min}`
  const low = min === undefined ? [] : [`${minExcluded ? 'more than' : 'at least'} ${min}`]
  const high = max === undefined ? [] : [`${maxExcluded ? 'less than' : 'at most'} ${max}`]
  const isPlain = low.length > 0 && high.length > 0 && !minExcluded && !maxExcluded
  return `Must be ${isPlain ? `between ${min} and ${max}` : [...low, ...high].join(' and ')}`
}

function countLimits(issue: Issue, verb: string, unit: string): string | undefined {
  const { min = 0, max = Infinity } = issue
  const least = Math.max(issue.minExcluded ? Math.floor(min) + 1 : Math.ceil(min), 0)
  const most = issue.maxExcluded ? Math.ceil(max) - 1 : Math.floor(max)
  const count = (amount: number): string => `${amount} ${unit}${amount === 1 ? '' : 's'}`
  if (least > most) return undefined
  if (most === 0) return 'Must be empty'
  if (most === Infinity)
    return least > 1 ? `Must ${verb} at least ${count(least)}` : 'Must not be empty'
  if (least === most) return `Must ${verb} exactly ${count(most)}`
  return `Must ${verb} ${least > 0 ? `${least} to` : 'at most'} ${count(most)}`
}

/** The whole message for a value that is out of range. */
export function limitsOf(issue: Issue): string | undefined {
  const { type } = issue
  if (type === 'number' || type === 'finite' || type === 'integer') return valueLimits(issue)
  if (type === 'string') return countLimits(issue, 'be', 'character')
  return countLimits(issue, 'have', type === 'buffer' || type === 'uint8array' ? 'byte' : 'item')
}
