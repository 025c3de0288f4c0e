import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rounds } from '../../../../fixtures/properties/effort.ts'
import { patterns } from '../../../../fixtures/properties/generate/patterns.ts'
import { characterTests, runsOf } from '../../src/passes/character-tests.ts'
import { codeFor, load } from './guards.ts'

const CHARACTERS = [...Array.from({ length: 128 }, (_, i) => String.fromCharCode(i)), ...'ſKé😀']

/** Every string that is one edit from the text, and the text with each character repeated. */
function neighboursOf(text: string) {
  return Array.from({ length: text.length + 1 }, (_, i) => {
    const [before, after] = [text.slice(0, i), text.slice(i + 1)]
    return [
      ...CHARACTERS.flatMap((one) => [before + one + after, before + one + text.slice(i)]),
      ...Array.from({ length: 14 }, (_, count) => before + text.charAt(i).repeat(count) + after),
    ]
  }).flat()
}

function expectSame(pattern: RegExp, sample: string) {
  const code = codeFor(String(pattern), [characterTests])
  const { is } = load(code)
  const differences = neighboursOf(sample).filter((text) => {
    pattern.lastIndex = 0
    return is(text) !== pattern.test(text)
  })
  expect(differences, String(pattern)).toEqual([])
  return code
}

test.for(rounds())('a lowered pattern takes what its RegExp takes (seed %i)', (seed) => {
  const lowered = fc
    .noBias(patterns)
    .filter(({ source, flags }) => runsOf(new RegExp(source, flags)) !== undefined)
  const property = fc.property(lowered, fc.nat(), ({ source, flags, parts }, roll) => {
    const sample = parts.map((texts, i) => texts[(roll + i) % texts.length]).join('')
    expectSame(new RegExp(source, flags), sample)
  })
  fc.assert(property, { seed, numRuns: 400 })
})

test.for<[RegExp, string]>([
  [/^[A-Z]{2}-\d{4}$/, 'AZ-0909'],
  [/^[a-z]+$/, 'az'],
  [/^[a-z]*$/y, 'abcdefghij'],
  [/^\d{1,3}px$/, '10px'],
  [/^#?[0-9a-f]{6}$/g, '#09af00'],
  [/^a\w{2,}a$/u, 'aa_a'],
  [/^[\w-]{3,16}$/, 'user-name-1'],
  [/^x\d{0,10}$/, 'x012345678'],
])('%s is lowered, to the same effect', ([pattern, sample]) => {
  expect(pattern.test(sample)).toBe(true)
  expect(expectSame(pattern, sample)).toContain('charCodeAt')
})

test.for([/^a+b+$/, /^a+?$/, /^a$/i, /^a$/m, /^a|b$/, /a$/, /^a\$/, /^[^a]$/, /^\d{17}$/])(
  '%s is left to the engine',
  (pattern) => {
    expect(codeFor(String(pattern), [characterTests])).not.toContain('charCodeAt')
  },
)
