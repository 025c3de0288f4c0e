// TypeScript 5.9 and 6, which run in this process.
import type { TypeScript } from '../../../transformer/src/typescript.ts'
import { Facts } from '../facts.ts'
import { Refusal } from '../refusal.ts'
import type { Project, Toolchain } from '../toolchain.ts'
import { buildClassic } from './build.ts'
import { hostFor, systemFor, type Parsed } from './host.ts'

export function classicToolchain(ts: TypeScript, isWatching: boolean): Toolchain {
  const parsed: Parsed = { files: new Map(), keepsSources: isWatching }

  function read(configFile: string): Project {
    const facts = new Facts()
    const config = ts.getParsedCommandLineOfConfigFile(configFile, undefined, {
      ...systemFor(ts, facts),
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new Refusal(ts.flattenDiagnosticMessageText(messageText, ' '))
      },
    })!
    const { fileNames, options, projectReferences } = config
    return {
      configFile,
      fileNames,
      references: projectReferences,
      hasErrors: ts.getConfigFileParsingDiagnostics(config).length > 0,
      options: { ...options } as Project['options'],
      recordFile: ts.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })!,
      facts,
      build: (earlier) => buildClassic(ts, config, hostFor(ts, options, facts, parsed), earlier),
    }
  }

  return { read, close: () => parsed.files.clear() }
}
