// Brings the output of one project up to date.
import { resolve } from 'node:path'
import { ask, hash, holds, type Fact } from './facts.ts'
import { nameOf } from './name-of.ts'
import type { Result } from './outcome.ts'
import { printRecord, readRecord, rootsOf, type BuildRecord } from './record.ts'
import type { Request } from './request.ts'
import type { Project } from './toolchain.ts'
import { writeAll } from './write.ts'

export interface Session {
  flags: Request['flags']
  /** Of tersetype and of TypeScript. */
  version: string
  /** What this process has built or found up to date, by tsconfig. */
  records: Map<string, BuildRecord>
}

export interface Standing {
  /** The last build, if the next can go on from it. */
  record?: BuildRecord
  /** Why the project has to be built, if it has. */
  reason: string | undefined
}

function isRecorded({ options }: Project, { flags }: Session): boolean {
  return flags.has('build') || !!options.incremental || !!options.composite
}

function changeIn([, path]: Fact): string {
  return `${nameOf(path)} has changed`
}

export function standingOf(project: Project, session: Session): Standing {
  const known = session.records.get(project.configFile)
  if (!known && session.flags.has('force')) return { reason: '--force is given' }
  const record =
    known ??
    (isRecorded(project, session) ? readRecord(project.recordFile, session.version) : undefined)
  if (!record) return { reason: `${session.version} has not built it` }
  // Beside a watch, another tool may be at work on the output. Undoing that would wake it again.
  const lost = record.outputs.find((fact) => (known ? !ask('kind', fact[1]) : !holds(fact)))
  if (lost) return { reason: changeIn(lost) }
  if (record.hasErrors) return { record, reason: 'it had errors' }
  if (record.roots !== rootsOf(project)) return { record, reason: 'its list of files has changed' }
  const changed = record.inputs.find((fact) => !holds(fact))
  return { record, reason: changed && changeIn(changed) }
}

/** Prints the project's errors, and writes its output together with the record of it. */
export async function update(
  project: Project,
  session: Session,
  earlier: BuildRecord | undefined,
): Promise<Result> {
  const { flags, version, records } = session
  const isIncremental = flags.has('watch') || isRecorded(project, session)
  const outcome = project.build(isIncremental ? { state: earlier?.state } : undefined)
  // Unlike the stream, the console does not crash when a pipe is closed early.
  if (outcome.report) console.log(outcome.report.replace(/\r?\n$/, ''))

  const outputs = new Map(earlier?.outputs.map(([, path, answer]) => [path, answer]))
  const writesAll = !isIncremental || (flags.has('force') && !earlier)
  const files = new Map<string, string>()
  for (const [name, text] of outcome.files) {
    const [path, answer] = [resolve(name), hash(text)]
    if (writesAll || answer !== (outputs.get(path) ?? ask('text', path))) files.set(path, text)
    outputs.set(path, answer)
  }
  const record: BuildRecord = {
    roots: rootsOf(project),
    inputs: project.facts.list(),
    outputs: [...outputs].map(([path, answer]) => ['text', path, answer]),
    hasErrors: outcome.errors > 0,
    state: outcome.state,
  }
  if (isRecorded(project, session)) {
    files.set(project.recordFile, printRecord(project.recordFile, version, record))
  }
  await writeAll(files)
  records.set(project.configFile, record)
  return outcome
}
