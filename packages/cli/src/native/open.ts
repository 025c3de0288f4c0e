// tsc reads the declarations that a referenced project has built. The API reads its sources
// instead, as an editor does, unless it is shown a tsconfig that says otherwise.
import { resolve } from 'node:path'
import type { API, Diagnostic, Project, Snapshot } from 'typescript-7/sync'
import type { Native } from '../../../native/src/load.ts'
import { Refusal } from '../refusal.ts'
import { check } from './diagnostics.ts'

type Config = ReturnType<API['parseConfigFile']>

export interface Opened {
  snapshot: Snapshot
  project: Project
  /** What tsc reports before it emits. */
  check(): Diagnostic[]
}

function openWith({ fs }: Native, api: API, configFile: string, shown?: object): Opened {
  const layer = shown && fs.createFileSystemLayer([[configFile, JSON.stringify(shown)]])
  const snapshot = api.createSnapshot({ openProjects: [configFile], fileSystem: layer })
  const project = snapshot.getConfiguredProject(configFile)
  if (!project) throw new Refusal(`TypeScript cannot read "${configFile}".`)
  return { snapshot, project, check: () => check(project.program) }
}

/** The caller disposes of the snapshot. */
export function open(native: Native, api: API, configFile: string, config: Config): Opened {
  if (!config.projectReferences?.length) return openWith(native, api, configFile)
  const written = api.readConfigFile(configFile).config as { compilerOptions?: object }
  const compilerOptions = {
    ...written.compilerOptions,
    disableSourceOfProjectReferenceRedirect: true,
  }
  const opened = openWith(native, api, configFile, { ...written, compilerOptions })

  function checkAsWritten(): Diagnostic[] {
    const isInConfig = ({ fileName }: Diagnostic): boolean =>
      !!fileName && resolve(fileName) === configFile
    const found = opened.check()
    if (config.errors.length === 0 && !found.some(isInConfig)) return found
    const real = openWith(native, api, configFile)
    const placed = real.check().filter(isInConfig)
    real.snapshot.dispose()
    return [...placed, ...found.filter((one) => !isInConfig(one))]
  }
  return { ...opened, check: checkAsWritten }
}
