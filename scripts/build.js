// Builds every entry point of package.json into packages/*/dist.
import { readEntries } from './build/entries.js'
import { isUpToDate, recordBuild, stampOfInputs } from './build/stamp.js'
import { removeStaleFiles, writeFiles } from './build/write.js'

const stamp = stampOfInputs()

if (!isUpToDate(stamp)) {
  // Loaded late: rollup and TypeScript take longer to load than an up-to-date build takes to finish.
  const { bundleCode } = await import('./build/code.js')
  const { bundleTypes } = await import('./build/types.js')
  const entries = readEntries()
  const files = new Map([...(await bundleCode(entries)), ...(await bundleTypes(entries))])
  writeFiles(files)
  removeStaleFiles(files)
  recordBuild(stamp)
}
