// Builds every entry point of package.json into packages/*/dist.
// For work in progress, --partial builds only JavaScript, and only the entry points that link.
import { parseArgs } from 'node:util'
import { readEntries } from './build/entries.js'
import { isUpToDate, recordBuild, stampOfInputs } from './build/stamp.js'
import { removeStaleFiles, writeFiles } from './build/write.js'

const { values } = parseArgs({ options: { partial: { type: 'boolean' } } })
const stamp = stampOfInputs()

if (!isUpToDate(stamp)) {
  // Loaded late: rollup and TypeScript take longer to load than an up-to-date build takes to finish.
  const { bundleCode, links } = await import('./build/code.js')
  const entries = readEntries()
  if (values.partial) {
    writeFiles(await bundleCode(entries.filter(links)))
  } else {
    const { bundleTypes } = await import('./build/types.js')
    const files = new Map([...(await bundleCode(entries)), ...(await bundleTypes(entries))])
    writeFiles(files)
    removeStaleFiles(files)
    recordBuild(stamp)
  }
}
