import { once } from 'node:events'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { newPage } from '../fixtures/projects/browser.ts'
import { start } from '../fixtures/projects/run.ts'
import { root } from '../fixtures/projects/tools.ts'
import { explain } from '../packages/compiler/src/explain.ts'
import { EXAMPLES } from './src/examples.ts'
import { hashFor } from './src/state.ts'

let server, address

beforeAll(async () => {
  server = start(process.execPath, ['playground/serve.js'], root)
  server.stderr.pipe(process.stderr)
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')])
  expect(printed).toMatch(/http:\/\/127\.0\.0\.1:\d+\//)
  address = /http\S+/.exec(printed)[0]
})
afterAll(() => void server.kill())

/** Opens the page. Any error in it, a breach of its Content-Security-Policy too, fails the test. */
async function open(context, state) {
  const page = await newPage(context)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  context.onTestFinished(() => expect(errors).toEqual([]))
  page.setDefaultTimeout(120_000)
  await page.goto(address + (state ? hashFor(state) : ''))
  return page
}

/** What the page shows, once it has answered. */
async function shown(page) {
  await page.waitForSelector('body[aria-busy=false]')
  return page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent)
    const [verdict, output, words, type, jsonSchema, guard] = all('#verdict, pre')
    const [expression, value] = [...document.querySelectorAll('textarea')].map((one) => one.value)
    const lists = { paths: all('#issues code'), issues: all('#issues span'), marks: all('mark') }
    return {
      expression,
      value,
      verdict,
      output,
      jsonSchema,
      words,
      type,
      guard,
      mistakes: all('#mistakes li'),
      ...lists,
    }
  })
}

async function enter(page, expression, value = '') {
  await page.getByLabel('Expression').fill(expression)
  await page.getByLabel('Value').fill(value)
  return shown(page)
}

test('shows the words, the type, the guard and the verdict as you type', async (context) => {
  const page = await open(context)
  await enter(page, '', '[1, "a", null, {}]')
  await page.getByLabel('Expression').pressSequentially('a<s|n>')
  expect(await shown(page)).toMatchObject({
    words: 'array of (string or number)',
    type: '(string | number)[]',
    guard: explain('a<s|n>').guard,
    verdict: 'Fails with 2 issues',
    paths: ['[2]', '[3]'],
    issues: [
      'Expected string or number for "value[2]", got null',
      'Expected string or number for "value[3]", got object',
    ],
    mistakes: [],
  })
  expect(await enter(page, 'a<s|n>', '[1]')).toMatchObject({ verdict: 'Passes', issues: [] })
  expect((await enter(page, 'u', ' ')).verdict).toBe('Passes')
  const { type } = await enter(page, '{first: "{ a; b }", second: a<{third: n}>, fourth: b}')
  expect(type).toBe(
    '{\n  first: "{ a; b }"\n  second: {\n    third: number\n  }[]\n  fourth: boolean\n}',
  )
  const many = await enter(page, 'a<s>', JSON.stringify(Array(150).fill(0)))
  expect([many.verdict, many.paths.length]).toEqual(['Fails. These are the first 100 issues', 100])
})

test('underlines each mistake where it stands', async (context) => {
  const page = await open(context)
  expect(await enter(page, '{"😀": strng,\n b: n(5..1), c: /(/}')).toMatchObject({
    marks: ['strng', '(5..1)', '/(/'],
    mistakes: [/Did you mean "string"\? unknown-type$/, /empty-range$/, /invalid-pattern$/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
    verdict: 'No verdict: the expression has a mistake.',
    guard: '',
  })
  expect(await page.getByLabel('Expression').getAttribute('aria-invalid')).toBe('true')

  // A click at the left edge of a mark puts the caret at the mistake, on a wrapped line too.
  const expression = `{${Array.from({ length: 30 }, (_, i) => `field${i}: s, `).join('')}z: nope}`
  await enter(page, expression)
  const { x, y, height } = await page.locator('mark').boundingBox()
  await page.mouse.click(x + 1, y + height / 2)
  const caret = await page.evaluate(() => document.activeElement.selectionStart)
  expect(caret).toBe(expression.indexOf('nope'))

  expect((await enter(page, 'a<s')).marks).toEqual([' '])
  expect(await enter(page, 'a<s>')).toMatchObject({ marks: [], mistakes: [] })
})

test('takes declarations as TypeScript writes them, and checks the last', async (context) => {
  const page = await open(context)
  const source = `// Ids
    export type Id = string; 
    const MAX = 2
    /** Has a type. */
    interface Base { type: 'http://a'; id: Id }
    export interface Item extends Omit<Base, 'type'>, Base {
      parts: Item[](..MAX)
    }`
  const item = { type: 'http://a', id: 'a', parts: [] }
  expect((await enter(page, source, JSON.stringify(item))).verdict).toBe('Passes')
  const nested = JSON.stringify({ ...item, parts: [{ ...item, id: 1 }] })
  const { paths, jsonSchema } = await enter(page, source, nested)
  expect(paths).toEqual(['["parts", 0, "id"]'])
  expect(JSON.parse(jsonSchema).properties.parts).toMatchObject({
    items: { $ref: '#' },
    maxItems: 2,
  })

  const slipped = source.replace('string', 'strng').replace('parts: Item', 'parts: itm')
  expect((await enter(page, slipped)).marks).toEqual(['strng', 'itm'])
  expect((await enter(page, '{home: Address}')).verdict).toContain('a name its declaration')
})

test('shows what a parser gives, and its messages for people', async (context) => {
  const page = await open(context)
  expect(
    await enter(page, '~{day: d, big: bigint, tags: s[] = []}', '?day=2026-03-04&big=1&x=1'),
  ).toMatchObject({
    output: '{\n  "day": new Date("2026-03-04T00:00:00.000Z"),\n  "big": 1n,\n  "tags": []\n}',
    guard: expect.stringContaining('readDate'),
  })
  expect(await enter(page, '{a: n}', '{"a": 1, "b": 2}')).toMatchObject({ output: '' })
  await page.getByLabel('Always parse').check()
  expect((await shown(page)).output).toBe('{\n  "a": 1\n}')

  await page.getByLabel('Messages for people').check()
  const typed = await enter(page, '{a: n, b: s @ "Say something"}', '{}')
  expect(typed.issues).toEqual(['Required', 'Say something'])
  await page.waitForURL(address + hashFor({ ...typed, parses: true, forPeople: true }))
  await page.reload()
  expect(await shown(page)).toEqual(typed)
  expect((await enter(page, '{seen: Date}')).jsonSchema).toMatch(/^Unrepresentable.*"value.seen"/)
})

test('says why there is no verdict', async (context) => {
  const page = await open(context)
  expect((await enter(page, 'o', '{a: 1}')).verdict).toMatch(/^No verdict: the value is not JSON/)
  for (const expression of ['n, n -> n', 'a<$>']) {
    expect(await enter(page, expression, '[1]')).toMatchObject({
      verdict: expect.stringContaining('a signature or a placeholder'),
      guard: explain(expression).guard,
    })
  }
})

test('stops a pattern that backtracks, and goes on', async (context) => {
  const page = await open(context, { expression: '/^(a+)+$/', value: `"${'a'.repeat(60)}!"` })
  expect(await shown(page)).toMatchObject({
    verdict: expect.stringContaining('was stopped'),
    type: 'string',
  })
  await page.getByLabel('Value').fill('"aaa"')
  expect((await shown(page)).verdict).toBe('Passes')
})

test('keeps its state in the URL', async (context) => {
  const page = await open(context)
  const typed = await enter(page, '{"a&b=#%+ é": n}', '{\n  "a&b=#%+ é": "100%"\n}')
  await page.waitForURL(address + hashFor(typed))
  await page.reload()
  expect(await shown(page)).toEqual(typed)

  await page.getByRole('link', { name: 'Port' }).click()
  expect((await shown(page)).expression).toBe('i(1..65535)')
  await enter(page, 's')
  await page.getByRole('link', { name: 'Port' }).click()
  expect((await shown(page)).expression).toBe('i(1..65535)')

  await page.goto(`${address}#%E0%A4%A&junk`)
  expect((await shown(page)).expression).toBe(EXAMPLES[0].expression)
  await page.goBack()
  expect((await shown(page)).expression).toBe('i(1..65535)')
})

test('works by keyboard, through every example', async (context) => {
  const page = await open(context)
  const verdicts = {}
  for (const { title, expression, value } of EXAMPLES) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    const now = await shown(page)
    expect(now).toMatchObject({ expression, value })
    expect(await page.locator('[aria-current=true]').textContent()).toBe(title)
    verdicts[title] = now.verdict
  }
  expect(verdicts).toEqual({
    User: 'Fails with 2 issues',
    List: 'Fails with 1 issue',
    Port: 'Passes',
    Order: 'Passes',
    'Tagged union': 'Fails with 1 issue',
    'Exact keys': 'Fails with 2 issues',
    Tuple: 'Passes',
    TypeScript: 'Fails with 1 issue',
    Names: 'Fails with 1 issue',
    Query: 'Passes, and gives',
    Form: 'Fails with 3 issues',
    Mistakes: 'No verdict: the expression has a mistake.',
  })
  for (const text of ['b', 'true']) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('ControlOrMeta+A')
    await page.keyboard.type(text)
  }
  expect(await shown(page)).toMatchObject({ expression: 'b', value: 'true', verdict: 'Passes' })
})

test('shows input only as text', async (context) => {
  const html = '</textarea></pre><img src=x><b>&amp;'
  const page = await open(context, { expression: `{"${html}": s}`, value: `{"${html}": 1}` })
  const { words, type, guard, paths, issues } = await shown(page)
  for (const text of [words, type, paths[0], issues[0]]) expect(text).toContain(html)
  expect(guard).toBe(explain(`{"${html}": s}`).guard)
  expect(await page.locator('img, b').count()).toBe(0)

  expect((await enter(page, html, html)).mistakes[0]).toContain(html)
  expect(await page.locator('img, b').count()).toBe(0)
})

test('fits a phone, whatever is typed', async (context) => {
  const page = await open(context)
  await page.setViewportSize({ width: 320, height: 640 })
  const long = 'x'.repeat(300)
  for (const expression of [`{${long}: ${'a<'.repeat(20)}s${'>'.repeat(20)}}`, long]) {
    await enter(page, expression, `{"${long}": 1}`)
    const overflows = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('textarea')].map((one) =>
        one.localName === 'html'
          ? one.scrollWidth - one.clientWidth
          : one.scrollHeight - one.clientHeight,
      ),
    )
    expect(overflows).toEqual([0, 0, 0])
  }
})

test('follows the light or dark setting', async (context) => {
  const page = await open(context)
  await shown(page)
  async function redOfPageAndText(colorScheme) {
    await page.emulateMedia({ colorScheme })
    // To look at. The README's docs/playground.png is a copy of the light one.
    await page.screenshot({ path: `${root}/playground/.cache/${colorScheme}.png`, fullPage: true })
    return page.evaluate(() => {
      const { backgroundColor, color } = getComputedStyle(document.body)
      return [backgroundColor, color].map((one) => Number(/\d+/.exec(one)) > 127)
    })
  }
  expect(await redOfPageAndText('light')).toEqual([true, false])
  expect(await redOfPageAndText('dark')).toEqual([false, true])
})
