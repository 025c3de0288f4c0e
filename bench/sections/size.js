import { join } from 'node:path'
import { writeWhole } from '../cache.js'
import { canRun, moduleOf } from '../contenders/index.js'
import { BENCH, CACHE, ROOT } from '../paths.js'
import { progress } from '../progress.js'
import { five } from '../workloads/five.js'
import { bundle, bundleCompiled, bundleRuntime } from './bundle.js'

async function bundleFive(contender) {
  if (contender.id === 'compiled') return bundleCompiled(ROOT)
  const names = five.filter((workload) => canRun(contender, workload)).map(({ name }) => name)
  const path = await moduleOf(contender, 'five')
  return bundle(`export { ${names.join(', ')} } from ${JSON.stringify(path)}`, BENCH)
}

/** Gives `{ contender: { minified, gzipped } }` in bytes, and `runtime` for `t` alone. */
export async function measureSize({ contenders }) {
  const sizes = {}
  function keep(id, { code, ...bytes }) {
    writeWhole(join(CACHE, 'bundles', `${id}.js`), code)
    sizes[id] = bytes
  }
  for (const contender of contenders.filter(({ files }) => files.includes('five'))) {
    progress(`size: ${contender.id}`)
    keep(contender.id, await bundleFive(contender))
    if (contender.id === 'no-plugin') keep('runtime', await bundleRuntime(ROOT))
  }
  return sizes
}
