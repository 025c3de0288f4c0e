import { describe, expect, test } from 'vitest'
import { isCompiled, MODES, run } from '../../../../fixtures/modes.ts'

const SOURCE = `
  const t = require('tersetype/compat/mini-type-decorator')

  @t('a<s>', ['n', (n) => n <= 10], 'o<b>?')
  export class Essay {
    static kind = 'essay'

    constructor(tags, grade, flags = {}) {
      this.fields = [tags, grade, flags]
    }

    @t(/^[a-z]+$/, 'map<s:*>?')
    sign(author, notes) {
      return [this, ...arguments]
    }

    @t()
    static anything(value) {
      return value
    }
  }
`

// The original is a legacy decorator, and its users compiled their classes down to functions.
const SETTINGS = [
  { decorators: 'standard' },
  { decorators: 'legacy' },
  { decorators: 'legacy', es5: true },
]

describe.each(MODES)('in the mode %s', (mode) => {
  describe.each(SETTINGS)('with %j', (settings) => {
    const { Essay } = run(SOURCE, mode, settings)
    const essay = new Essay(['draft'], 7)
    const label = (index, name) => (isCompiled(mode) ? name : `argument${index}`)

    test('a class keeps its name, statics and subclasses, and gets its arguments', () => {
      class Thesis extends Essay {}
      expect([Essay.name, Essay.kind]).toEqual(['Essay', 'essay'])
      expect(essay.fields).toEqual([['draft'], 7, {}])
      expect(new Thesis([], 10)).toBeInstanceOf(Thesis)
      expect(new Thesis([], 10)).toBeInstanceOf(Essay)
      expect(() => new Thesis([], 11)).toThrow('Invalid value')
    })

    test.each([
      [[['a', 1], 1], `Expected string for "${label(0, 'tags')}[1]", got 1 (number)`],
      [[[], 11], `Invalid value for "${label(1, 'grade')}", got 11 (number)`],
      [[[], '1'], `Expected number for "${label(1, 'grade')}", got "1" (string)`],
      [[[]], `Expected number for "${label(1, 'grade')}", got undefined (undefined)`],
      [[[], 1, { a: 1 }], `Expected boolean for "${label(2, 'flags')}.a", got 1 (number)`],
      [[null, null, 1], `Expected array for "${label(0, 'tags')}", got null (null)`],
    ])('a constructor rejects %j at the first bad argument', (args, message) => {
      expect(() => new Essay(...args)).toThrow(message)
    })

    test('a method gets `this`, and further arguments unchecked', () => {
      expect(essay.sign('ada', undefined, 3)).toEqual([essay, 'ada', undefined, 3])
      expect(() => essay.sign('ADA')).toThrow(`format /^[a-z]+$/ for "${label(0, 'author')}"`)
      expect(() => essay.sign('ada', new Map([[1, 1]]))).toThrow(`key 0 in ${label(1, 'notes')}`)
    })

    test('no assertions check nothing', () => {
      expect(Essay.anything(null)).toBeNull()
    })

    test.each([
      ["@t('n') size = 1", 'Misplaced decorator on a field'],
      ["@t('nmber') grow(by) {}", 'Unknown type "nmber"'],
    ])('%s is refused before any call', (member, message) => {
      const source = `import t from 'tersetype/compat/mini-type-decorator'
        class Box { ${member} }`
      expect(() => run(source, mode, settings)).toThrow(message)
    })
  })
})
