import { expect, test } from 'vitest'
import { originOf } from '../src/origin.ts'

/** In each text, the span is between « and ». */
function read(marked) {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }
  return { text: marked.replace(/[«»]/g, ''), span }
}

test.each([
  ['t(a, "a<«strng»>");', "---\nconst b: B = 1\nt(a as A, 'a<«strng»>')\n---"],
  ['t(a, "strng");\nt(b, "«strng»");', "t(a, 'strng')\n\nt(b, '«strng»')"],
  ['t(b, "«strng»"); t(a, "strng");', "{t(a, 'strng')} <script>t(b, '«strng»')</script>"],
  ['t(a, "{\\"k\\": «nmber»}")', `// nmber\nt(a, '{"k": «nmber»}')`],
  ['let x = t(a, «rules[k]»);', 'let x: X =\n  t(a, «rules[k]»)'],
  ['is(v, "{a: «q»}")', "const q = 1\nis(v, '{a: «q»}')"],
])('%j comes from %j', (...texts) => {
  const [given, written] = texts.map(read)
  expect(originOf(given.span, given.text, written.text)).toEqual(written.span)
})

test('a span that the user never wrote has no origin', () => {
  const { span, text } = read('t(a, "«strng»")')
  expect(originOf(span, text, '<Check kind="text" /> strn')).toBeUndefined()
})
