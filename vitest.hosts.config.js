// The slow tests with real tools: `npm run test:hosts`.
import { defineConfig } from 'vitest/config'
import base from './vitest.config.js'

export default defineConfig({
  test: { ...base.test, include: ['fixtures/hosts/*.test.ts'], exclude: [] },
})
