import { holds } from './facts.ts'
import { rootsOf } from './record.ts'
import { note, reasonOf } from './refusal.ts'
import { runRound } from './round.ts'
import { status } from './status.ts'
import type { Project } from './toolchain.ts'
import type { Session } from './update.ts'
import { untilChange } from './wake.ts'

/** The projects, or why there are none. */
type Plan = Project[] | string

function keyOf(plan: Plan): string {
  return typeof plan === 'string' ? plan : plan.map(rootsOf).join()
}

function keepsScreen(plan: Plan, { flags }: Session): boolean {
  const isAsked = typeof plan !== 'string' && plan.at(-1)?.options.preserveWatchOutput
  return !!isAsked || flags.has('preserveWatchOutput')
}

/** Builds after each change, until the process is stopped. The three lines are tsc's. */
export async function watch(makePlan: () => Project[], session: Session): Promise<never> {
  function tryPlan(): Plan {
    try {
      return makePlan()
    } catch (error) {
      return reasonOf(error)
    }
  }

  for (let opening = 'Starting compilation in watch mode...'; ;) {
    const plan = tryPlan()
    // It does nothing unless the output is a terminal.
    if (!keepsScreen(plan, session)) console.clear()
    status(opening)
    if (typeof plan === 'string') note(plan)
    const { errors, inputs } =
      typeof plan === 'string' ? { errors: 1, inputs: [] } : await runRound(plan, session)
    if (errors > 0) console.log()
    status(`Found ${errors} error${errors === 1 ? '' : 's'}. Watching for file changes.`)

    const key = keyOf(plan)
    await untilChange(inputs, () => !inputs.every(holds) || keyOf(tryPlan()) !== key)
    opening = 'File change detected. Starting incremental compilation...'
  }
}
