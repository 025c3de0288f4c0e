import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES } from '../../../fixtures/modes.ts'
import { thrownBy } from '../../../fixtures/outcome.ts'
import { positionOf } from '../src/diagnostics.ts'

describe.each(COMPILED_MODES)('%s', (mode) => {
  /** The column of each mistake in a line, in the order that they are told. */
  function columnsIn(line) {
    const { message } = thrownBy(() =>
      compile(`import { is, type } from 'tersetype'\n${line}`, mode),
    )
    return [...message.matchAll(/:2:(\d+): /g)].map(([, column]) => Number(column))
  }

  test.each([
    String.raw`is(x, '"\u{41}\u{ffff}\u{10000}"|bad')`,
    String.raw`is(x, 'n|' + 'bad')`,
    'is(x, String.raw`/\\d\\u0041\\x/|bad`)',
    String.raw`is(x, '"' + undefined + '"|bad')`,
    String.raw`is(x, ['n', 'a<$>'], 'bad')`,
    String.raw`const S = type('bad'); is(x, S); is(x, '$', S)`,
    String.raw`const early = 'bad'; is(x, 'n|n|bad'); is(x, early)`,
  ])('points at each "bad" in %s, once', (line) => {
    expect(columnsIn(line)).toEqual([...line.matchAll(/bad/g)].map(({ index }) => index + 1))
  })

  test('points at the start of a piece that is no string', () => {
    const line = `is(x, 'n ' + 12)`
    expect(columnsIn(line)).toEqual([line.indexOf('12') + 1])
  })
})

test('only a byte-order mark at the start takes no column', () => {
  expect(positionOf('\ufeffab', 2)).toEqual({ line: 1, column: 2 })
  expect(positionOf('a\ufeffb', 2)).toEqual({ line: 1, column: 3 })
})
