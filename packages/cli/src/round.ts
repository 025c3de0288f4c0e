// One pass over the projects of a plan.
import type { Fact } from './facts.ts'
import { referencedProject } from './find-project.ts'
import { nameOf } from './name-of.ts'
import type { Result } from './outcome.ts'
import { note, reasonOf } from './refusal.ts'
import { status } from './status.ts'
import type { Project } from './toolchain.ts'
import { standingOf, update, type Session } from './update.ts'

export interface Round extends Result {
  /** All that it relied on. */
  inputs: Fact[]
}

/** A tsconfig that only lists others. */
function isSolution({ fileNames, references, hasErrors }: Project): boolean {
  return fileNames.length === 0 && !!references && !hasErrors
}

function refersTo({ references = [] }: Project, files: Set<string>): string | undefined {
  return references.map(({ path }) => referencedProject(path)).find((file) => files.has(file))
}

export async function runRound(plan: Project[], session: Session): Promise<Round> {
  const { flags, records } = session
  const tell = flags.has('verbose') || flags.has('dry') ? status : (): void => {}
  const round: Round = { errors: 0, isSkipped: false, inputs: [] }
  /** Those whose dependents cannot be built, or in a dry run cannot be judged. */
  const unbuilt = new Set<string>()

  async function visit(project: Project): Promise<Fact[]> {
    const { configFile, facts } = project
    const name = nameOf(configFile)
    const awaited = refersTo(project, unbuilt)
    if (awaited) unbuilt.add(configFile)
    if (flags.has('build') && isSolution(project)) return facts.list()
    if (awaited && !flags.has('dry')) {
      tell(`Skipping ${name}: ${nameOf(awaited)} has errors or was skipped.`)
      round.isSkipped = true
      return facts.list()
    }

    const { record, reason } = standingOf(project, session)
    if (!reason) {
      tell(`${name} is up to date${awaited ? `, unless ${nameOf(awaited)} changes it` : ''}.`)
      records.set(configFile, record!)
      return record!.inputs
    }
    tell(`${flags.has('dry') ? 'Would build' : 'Building'} ${name}: ${reason}.`)
    if (flags.has('dry')) {
      unbuilt.add(configFile)
      return []
    }
    const { errors, isSkipped } = await update(project, session, record)
    round.errors += errors
    round.isSkipped ||= isSkipped && errors > 0
    if (errors > 0 && flags.has('stopBuildOnErrors')) unbuilt.add(configFile)
    return facts.list()
  }

  for (const project of plan) {
    const inputs = await visit(project).catch((error: unknown) => {
      note((flags.has('build') ? `In ${nameOf(project.configFile)}: ` : '') + reasonOf(error))
      unbuilt.add(project.configFile)
      round.errors++
      round.isSkipped = true
      return project.facts.list()
    })
    round.inputs = round.inputs.concat(inputs)
  }
  return round
}
