import type { API, Program } from 'typescript-7/sync'
import type { Native } from '../../../native/src/load.ts'

interface Config {
  extends?: unknown
  compilerOptions?: { plugins?: unknown }
}

/**
 * The `plugins` in force. TypeScript 7 keeps only the `name` of an entry, so each entry is packed
 * into its name in a copy of the config files, and TypeScript follows `extends` through those.
 */
export function pluginsOf({ fs }: Native, api: API, program: Program): unknown[] {
  if (!program.getCompilerOptions().plugins?.length) return []
  const names = program.getConfigFileNames()
  const copies = names.map((name): [string, string] => {
    const config = api.readConfigFile(name).config as Config
    const given = config.compilerOptions?.plugins
    const plugins = Array.isArray(given)
      ? given.map((one) => ({ name: JSON.stringify(one) }))
      : given
    const copy = { extends: config.extends, compilerOptions: { plugins }, files: [], include: [] }
    return [name, JSON.stringify(copy)]
  })
  const root = program.getProject().configFileName!
  const fileSystem = fs.createFileSystemLayer(copies)
  const snapshot = api.createSnapshot({ openProjects: [root], fileSystem })
  const { plugins = [] } = snapshot.getConfiguredProject(root)!.program.getCompilerOptions()
  snapshot.dispose()
  return plugins.map(({ name }) => JSON.parse(name) as unknown)
}
