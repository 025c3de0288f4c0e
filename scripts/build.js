// Builds every entry point of package.json into packages/*/dist.
// --no-types skips the declarations, for a quick look at the JavaScript.
import { parseArgs } from 'node:util'
import { readEntries } from './build/entries.js'
import { isUpToDate, recordBuild, stampOfInputs } from './build/stamp.js'
import { removeStaleFiles, writeFiles } from './build/write.js'

const { values } = parseArgs({ options: { 'no-types': { type: 'boolean' } } })
const stamp = stampOfInputs()

if (!isUpToDate(stamp)) {
  // Loaded late: rollup and TypeScript take longer to load than an up-to-date build takes to finish.
  const { bundleCode } = await import('./build/code.js')
  const entries = readEntries()
  const code = await bundleCode(entries)
  if (values['no-types']) {
    writeFiles(code)
  } else {
    const { bundleTypes } = await import('./build/types.js')
    const files = new Map([...code, ...(await bundleTypes(entries))])
    writeFiles(files)
    removeStaleFiles(files)
    recordBuild(stamp)
  }
}
