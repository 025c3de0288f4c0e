// tsc reads the declarations that a referenced project has built. The API reads its sources
// instead, as an editor does, so they have to be told from the project's own.
import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { API, Program } from 'typescript-7/sync'
import { Refusal } from '../refusal.ts'

type Config = ReturnType<API['parseConfigFile']>

/** All that a project refers to, directly or not, by config file. */
function referencedBy(api: API, program: Program): Map<string, Config> {
  const configs = new Map<string, Config>()
  const paths = new Set(program.getProjectReferences()?.map(({ path }): string => path))
  for (const path of paths) {
    const file = path.endsWith('.json') ? path : join(path, 'tsconfig.json')
    // TypeScript reports one that is missing.
    if (!existsSync(file)) continue
    const config = api.parseConfigFile(file)
    configs.set(file, config)
    for (const { path } of config.projectReferences ?? []) paths.add(path)
  }
  return configs
}

function declarationFor(source: string, configFile: string, { options }: Config): string {
  const folder = options.declarationDir ?? options.outDir
  const root = options.rootDir ?? dirname(configFile)
  const output = folder ? join(folder, relative(root, source)) : source
  return output.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts')
}

/** Those of the `sources` that are the project's own. Refuses where tsc would miss the others. */
export function ownSources(api: API, program: Program, sources: string[]): string[] {
  const own = new Set(sources)
  for (const [file, config] of referencedBy(api, program)) {
    for (const source of config.fileNames) {
      if (!own.delete(source) || !config.options.composite) continue
      if (existsSync(declarationFor(source, file, config))) continue
      const command = `tersetype build -p ${relative('', file)}`
      throw new Refusal(`"${relative('', source)}" has not been built: run "${command}" first.`)
    }
  }
  return [...own]
}
