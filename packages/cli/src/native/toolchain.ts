// TypeScript 7, which is a process of its own.
import type { FileSystemCallbacks } from 'typescript-7/fs'
import type { Native } from '../../../native/src/load.ts'
import { Facts, type Question } from '../facts.ts'
import type { Outcome } from '../outcome.ts'
import { Refusal } from '../refusal.ts'
import type { Project, Toolchain } from '../toolchain.ts'
import { buildNative } from './build.ts'
import { open } from './open.ts'

/** It reads the disk itself, but says first what it is after. */
function callbacks(
  { fs }: Native,
  learn: (question: Question, path: string) => unknown,
): FileSystemCallbacks {
  const useOS: typeof fs.serverFS.useOS = fs.serverFS.useOS
  const noting =
    (question: Question) =>
    (path: string): typeof useOS => {
      learn(question, path)
      return useOS
    }
  return {
    readFile: noting('text'),
    fileExists: noting('kind'),
    directoryExists: noting('kind'),
    getAccessibleEntries: noting('entries'),
    realpath: noting('target'),
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  }
}

export function nativeToolchain(native: Native): Toolchain {
  let facts = new Facts()
  let typeRoots: readonly string[] = []
  // Other folders are listed for `include`, where only the files that match count.
  const holdsTypes = (path: string): boolean => path.endsWith('/@types') || typeRoots.includes(path)
  const api = new native.sync.API({
    cwd: process.cwd(),
    fs: callbacks(
      native,
      (question, path) =>
        (question !== 'entries' || holdsTypes(path)) && facts.learn(question, path),
    ),
  })

  function parse(configFile: string): ReturnType<typeof api.parseConfigFile> {
    try {
      return api.parseConfigFile(configFile)
    } catch (error) {
      throw new Refusal(`TypeScript cannot read "${configFile}": ${(error as Error).message}.`)
    }
  }

  function read(configFile: string): Project {
    const own = (facts = new Facts())
    typeRoots = []
    const config = parse(configFile)
    const { fileNames, options, projectReferences, errors } = config
    return {
      configFile,
      fileNames,
      references: projectReferences,
      hasErrors: errors.length > 0,
      options,
      recordFile: api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })!,
      facts: own,
      build(earlier): Outcome {
        facts = own
        typeRoots = options.typeRoots ?? []
        const opened = open(native, api, configFile, config)
        try {
          return buildNative(native, api, opened, { facts, earlier })
        } finally {
          opened.snapshot.dispose()
          api.clearSourceFileCache()
        }
      },
    }
  }

  return { read, close: () => api.close() }
}
