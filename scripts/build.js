// Builds every entry point of package.json into packages/*/dist.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readEntries } from './build/entries.js'
import { signposts } from './build/signposts.js'
import { isUpToDate, recordBuild, stampOfInputs } from './build/stamp.js'
import { removeStaleFiles, writeFiles } from './build/write.js'
import { root } from './root.js'

if (!existsSync(join(root, 'node_modules/rollup'))) {
  console.error('The build tools are not installed: run "npm run setup" first.')
  process.exit(1)
}

const stamp = stampOfInputs()

if (!isUpToDate(stamp)) {
  // Loaded late: rollup and TypeScript take longer to load than an up-to-date build takes to finish.
  const { bundleCode } = await import('./build/code.js')
  const { bundleTypes } = await import('./build/types.js')
  const entries = readEntries()
  const files = new Map([...(await bundleCode(entries)), ...(await bundleTypes(entries))])
  writeFiles(new Map([...files, ...signposts()]))
  removeStaleFiles(files)
  recordBuild(stamp)
}
