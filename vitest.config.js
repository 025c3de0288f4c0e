import { defineConfig } from 'vitest/config'

/**
 * These start no program and change nothing global, so they share their processes. To load
 * TypeScript and Babel, and to warm them up, takes longer than most of these files.
 */
const SHARING = [
  'fixtures/{cases,clients,differential,errors,json-schema,language,messages}/*.test.ts',
  'fixtures/{programs,properties,real-code,values,webhooks}/*.test.ts',
  'fixtures/boundaries/{http,options,text}.test.ts',
  'fixtures/formats/formats.test.ts',
  'packages/{compiler,runtime}/test/**/*.test.ts',
]

const limits = {
  // Limits against a hang, far above what a busy machine needs.
  testTimeout: 180_000,
  hookTimeout: 180_000,
}

// The default leaves one core idle, which on two cores is half of them.
export const settings = { ...limits, maxWorkers: '100%' }

const apart = {
  name: 'apart',
  include: ['{packages,fixtures,playground,docs,bench}/**/*.test.{js,ts}'],
  // The projects under fixtures/projects have tests of their own, which their own runners run.
  // Those under fixtures/hosts are slow, and have a command of their own.
  exclude: ['**/node_modules/**', 'fixtures/projects/*/**', 'fixtures/hosts/**', ...SHARING],
}
const sharing = { name: 'sharing', include: SHARING, isolate: false }

export default defineConfig({
  test: {
    ...settings,
    projects: [sharing, apart].map((own) => ({ test: { ...limits, ...own } })),
  },
})
