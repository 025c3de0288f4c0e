// The slow tests with real tools: `npm run test:hosts`.
import { defineConfig } from 'vitest/config'
import { settings } from './vitest.config.js'

export default defineConfig({ test: { ...settings, include: ['fixtures/hosts/*.test.ts'] } })
