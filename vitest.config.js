import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,fixtures,playground,docs,bench}/**/*.test.{js,ts}'],
    // The projects under fixtures/projects have tests of their own, which their own runners run.
    // Those under fixtures/hosts are slow, and have a command of their own.
    exclude: ['**/node_modules/**', 'fixtures/projects/*/**', 'fixtures/hosts/**'],
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Limits against a hang, far above what a busy machine needs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
