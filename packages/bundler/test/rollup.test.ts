// The adapter's choices, in the real Rollup. fixtures/projects has the packed package.
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import tersetype from '../src/rollup.ts'

const check = "import { t } from 'tersetype'\nexport const read = (port) => t(port, 'n')\n"
const guard = 'typeof value !== "number"'

async function bundle(modules, { options, plugins = [], cache } = {}) {
  const memory = {
    name: 'memory',
    resolveId: (id) => id in modules && id,
    load: (id) => modules[id],
  }
  const build = await rollup({
    input: Object.keys(modules)[0],
    plugins: [memory, ...plugins, tersetype(options)],
    cache,
  })
  return { code: (await build.generate({})).output[0].code, cache: build.cache }
}

test.each(['/a.js#x', '/a.js?x', '/a.mdx', '/a', 'virtual:a', '\0a', '\0a.js'])(
  'the module %j is compiled',
  async (id) => {
    expect((await bundle({ [id]: check })).code).toContain(guard)
  },
)

test('a module in another language is compiled once it is a script', async () => {
  const plugins = [{ name: 'front', transform: (text) => text.replaceAll('---', '') }]
  expect((await bundle({ '/a.front': `---\n${check}---` }, { plugins })).code).toContain(guard)
})

test('a script that is imported as text is untouched', async () => {
  const transform = (text, id) => (id === '/a.js' ? `export default ${JSON.stringify(text)}` : null)
  const modules = {
    '/main.js': "export { default } from '/a.js' with { type: 'text' }",
    '/a.js': check,
  }
  const { code } = await bundle(modules, { plugins: [{ name: 'text', transform }] })
  expect(code).toContain(JSON.stringify(check))
})

test('a cache is used under the same options, and only then', async () => {
  let count = 0
  const plugins = [{ name: 'count', transform: () => void count++ }]
  let cache
  const seen = []
  for (const checks of ['strip', 'throw', 'throw', 'strip']) {
    const output = await bundle({ '/a.js': check }, { options: { checks }, plugins, cache })
    cache = output.cache
    seen.push([output.code.includes(guard), count])
  }
  expect(seen).toEqual([
    [false, 1],
    [true, 2],
    [true, 2],
    [false, 3],
  ])
})
