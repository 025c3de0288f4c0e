// What a tsconfig means to this command, beyond what it means to TypeScript.
import type { Options } from '../../compiler/src/options.ts'
import { isRecord } from '../../runtime/src/tooling.ts'
import { optionsIn } from '../../transformer/src/plugin-entry.ts'
import { note, Refusal } from './refusal.ts'

const TRANSFORMER = 'tersetype/transformer'

/** tsc's reports on its own work, which its API does not give. */
const REPORTS = [
  'diagnostics',
  'explainFiles',
  'extendedDiagnostics',
  'generateCpuProfile',
  'generateTrace',
  'listEmittedFiles',
  'listFiles',
  'traceResolution',
]

export interface Settings {
  options: Options
  /** Whether errors get colours and a piece of the source. */
  pretty: boolean
}

function readPlugins(plugins: unknown): Options {
  const entries = (Array.isArray(plugins) ? plugins : []).filter(isRecord)
  for (const { transform } of entries) {
    if (typeof transform !== 'string' || transform === TRANSFORMER) continue
    note(`build does not run the transformer "${transform}", just as tsc does not.`)
  }
  const [entry = {}, another] = entries.filter(({ transform }) => transform === TRANSFORMER)
  if (another) throw new Refusal(`"plugins" has two entries for "${TRANSFORMER}": keep one.`)
  return optionsIn(entry)
}

/** Refuses what cannot be offered, and tells of what is done another way. */
export function readSettings(compilerOptions: object): Settings {
  const given = compilerOptions as Record<string, unknown>
  const report = REPORTS.find((name) => given[name])
  if (report) {
    throw new Refusal(`build does not offer "${report}": take it out, or run tsc for that report.`)
  }
  const options = readPlugins(given['plugins'])
  const { NO_COLOR, FORCE_COLOR } = process.env
  return {
    options,
    pretty: !!(given['pretty'] ?? (!NO_COLOR && (FORCE_COLOR || process.stdout.isTTY))),
  }
}
