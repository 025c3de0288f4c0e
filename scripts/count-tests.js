// Ends CI on `N passed, N failed`, and fails unless all is well.
// The arguments are vitest's JSON report, then the npm scripts that failed.
import { readFileSync } from 'node:fs'

const [path = '', ...failedSteps] = process.argv.slice(2)

// The file is empty if the build failed before any test ran.
/** @type {Partial<import('vitest/node').JsonTestResults>} */
const report = JSON.parse(readFileSync(path, 'utf8') || '{}')
const tests = (report.testResults ?? []).flatMap((file) => file.assertionResults)
const passed = tests.filter(({ status }) => status === 'passed').length
const failedTests = tests.filter(({ status }) => status === 'failed').length
const skipped = tests.length - passed - failedTests

// A test run can fail with no failed test to count: in the build, in a hook, or as a file loads.
const failed = failedTests + failedSteps.filter((step) => step !== 'test' || !failedTests).length

for (const step of failedSteps) console.log(`Failed: npm run ${step}`)
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`)
if (failed || !passed) process.exitCode = 1
