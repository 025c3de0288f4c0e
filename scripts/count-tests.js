// Prints `N passed, N failed` for vitest's JSON report, and fails unless all is well.
import { readFileSync } from 'node:fs'

/** @type {import('vitest/node').JsonTestResults} */
const report = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'))

// A file that fails to load, or in a hook, has no failed test to count.
const brokenFiles = report.testResults.filter(
  (file) => file.status === 'failed' && !file.assertionResults.some((t) => t.status === 'failed'),
)
const failed = report.numFailedTests + brokenFiles.length
const skipped = report.numPendingTests + report.numTodoTests

console.log(
  `${report.numPassedTests} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`,
)
if (failed || !report.numPassedTests) process.exitCode = 1
