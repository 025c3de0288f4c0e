import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

// The packages that each package's source may import. Imports go one way only.
const mayImport = {
  runtime: [],
  compat: ['runtime'],
  compiler: ['runtime'],
  jit: ['compiler', 'runtime'],
  plugin: ['compiler'],
  transformer: ['plugin', 'compiler', 'runtime'],
  estree: ['compiler'],
  text: ['compiler'],
  'babel-plugin': ['estree', 'plugin', 'compiler', 'runtime'],
  bundler: ['estree', 'text', 'plugin', 'compiler', 'runtime'],
  native: ['transformer', 'text', 'compiler'],
  cli: ['native', 'transformer', 'plugin', 'compiler', 'runtime'],
}
// These run in browsers: in users' programs, and in the playground.
const standalone = ['runtime', 'compat', 'compiler', 'jit']
// These are handed their host. A second copy of it would not understand the first one's nodes.
const adapters = ['transformer', 'estree', 'babel-plugin']

function importRules([name, allowed]) {
  const others = Object.keys(mayImport).filter((one) => one !== name && !allowed.includes(one))
  const patterns = [
    {
      regex: `^(?:\\.\\./)+(?:packages/)?(?:(?:${[...others, 'fixtures'].join('|')})/|test/|[^/]+/(?:test|dist)/)`,
      message: `packages/${name} may import the sources of ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^tersetype(?:/|$)', message: 'Import the source by its relative path.' },
  ]
  if (name !== 'runtime' && name !== 'compat') {
    patterns.push({
      // Generated code is handed what compiled code imports.
      regex: `/runtime/src/(?!(?:tooling${name === 'jit' ? '|internal' : ''})\\.ts$)`,
      message: 'Reach the runtime through its tooling.ts.',
    })
  }
  const rules = { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] }
  if (standalone.includes(name)) {
    const message = `packages/${name} imports no package and no node: module.`
    patterns.push({ regex: '^[^.]', message })
    rules['no-restricted-syntax'] = ['error', { selector: 'ImportExpression', message }]
  }
  if (adapters.includes(name)) {
    patterns.push({
      regex: '^(?:typescript$|@babel/)',
      allowTypeImports: true,
      message: 'Use the copy that the host passes in.',
    })
  }
  return { files: [`packages/${name}/src/**`], rules }
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/__snapshots__', 'fixtures/surface/releases']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**', 'playground/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  {
    files: [
      'playground/**',
      'examples/tasks/src/browser.ts',
      'fixtures/projects/vite*/**',
      'fixtures/projects/vite*.test.ts',
    ],
    languageOptions: { globals: globals.browser },
  },
  { files: ['fixtures/hosts/bun*/**'], languageOptions: { globals: { Bun: 'readonly' } } },
  {
    files: ['fixtures/projects/*/src/*.test.js'],
    languageOptions: { globals: globals.jest },
  },
  {
    files: ['**/*.cjs', '**/*.cts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  Object.entries(mayImport).map(importRules),
)
