// Ends CI on `N passed, N failed`, and fails unless all is well. The arguments are a folder that
// holds vitest's JSON report for each test script, as SCRIPT.json, then the scripts that failed.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [folder = '', ...failedSteps] = process.argv.slice(2)

/**
 * @param {string} step
 * @returns {string[]} None if it failed before any test ran.
 */
function statusesOf(step) {
  const path = join(folder, `${step}.json`)
  if (!existsSync(path)) return []
  /** @type {import('vitest/node').JsonTestResults} */
  const report = JSON.parse(readFileSync(path, 'utf8'))
  return report.testResults.flatMap((file) => file.assertionResults).map(({ status }) => status)
}

const statuses = ['test', 'test:hosts'].flatMap(statusesOf)
const passed = statuses.filter((status) => status === 'passed').length
const failedTests = statuses.filter((status) => status === 'failed').length
const skipped = statuses.length - passed - failedTests

// A test run can fail with no failed test to count: in the build, in a hook, or as a file loads.
const failed =
  failedTests + failedSteps.filter((step) => !statusesOf(step).includes('failed')).length

for (const step of failedSteps) console.log(`Failed: npm run ${step}`)
if (skipped) console.log(`${skipped} skipped`)
console.log(`${passed} passed, ${failed} failed`)
if (failed || !passed) process.exitCode = 1
