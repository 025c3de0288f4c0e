import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,fixtures,playground,docs}/**/*.test.{js,ts}'],
    exclude: ['**/node_modules/**', 'fixtures/projects/*/**'],
    testTimeout: 60_000,
  },
})
