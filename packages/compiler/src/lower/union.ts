// Follows the steps in the runtime's union-plan.ts, but leaves out what cannot change the outcome.
import { coreOf, planUnion, targetOf, TYPEOF_KINDS } from '../../../runtime/src/tooling.ts'
import type { Branch, UnionNode } from '../../../runtime/src/tooling.ts'
import { js, property, type Code } from '../code.ts'
import { below, demand, type Lower, type Place } from './place.ts'
import { and, kind, NEVER, not, or, when, type Step, type Test, type Tested } from './steps.ts'
import { testOf } from './test.ts'

interface Pick {
  branch: Branch
  test: Test
}

/** Whether a shape can accept a value of this kind, which is not `object`. */
function meetsShapes(name: string | undefined): name is Tested {
  return ![...TYPEOF_KINDS, 'null', 'array', 'object', 'any', undefined].includes(name)
}

/** Whether a branch accepts every value of its kind, so that none gets past the leaves. */
function isTotal({ node, leaf }: Branch): boolean {
  const target = targetOf(node)
  if (!leaf || target.form !== 'kind' || target.range || target.format) return false
  return target.name !== 'integer' && target.name !== 'finite'
}

function exactKind(of: Code, name: Tested): Test {
  return name === 'uint8array' ? and([kind(of, name), not(kind(of, 'buffer'))]) : kind(of, name)
}

/** The branches that are alone in their kind. A shape comes last, as it takes what is left. */
function kindPicks(branches: Branch[], of: Code): Pick[] {
  const byKind = new Map<string | undefined, Branch | undefined>()
  for (const branch of branches)
    byKind.set(branch.kind, byKind.has(branch.kind) ? undefined : branch)
  const picks: Pick[] = []
  for (const [name, branch] of byKind) {
    if (!name || !branch || isTotal(branch) || branch.isShape) continue
    if (name !== 'any') picks.push({ branch, test: exactKind(of, name as Tested) })
  }
  const shape = byKind.get('object')
  if (!shape?.isShape) return picks
  const contested = [...byKind].flatMap(([name, only]) => (!only && meetsShapes(name) ? name : []))
  const test = and([kind(of, 'record'), ...contested.map((name) => not(exactKind(of, name)))])
  return [...picks, { branch: shape, test }]
}

export function unionSteps(union: UnionNode, at: Place, lower: Lower): Step[] {
  const { value, locals } = at
  const { branches, tagKeys, allTags } = planUnion(union)
  const tags = new Map(tagKeys.map((key) => [key, locals.name(key)]))
  const tagPicks = [...tags].flatMap(([key, of]) =>
    branches.flatMap((branch): Pick | [] => {
      if (branch.tag?.key !== key) return []
      return { branch, test: or(branch.tag.values.map((value) => ({ test: 'equals', of, value }))) }
    }),
  )
  const picks = [...tagPicks, ...kindPicks(branches, value)]
  const numbers = new Map(picks.map(({ branch }, i) => [branch, i + 1]))

  // A branch that can be picked needs trying only if it accepts values that pick another.
  const hasOverlap = branches.some((branch) => meetsShapes(branch.kind) && !isTotal(branch))
  const tried = branches.filter((branch) => {
    if (branch.leaf) return false
    if (branch.tag) return tags.size > 1
    const { form } = coreOf(branch.node)
    if (!numbers.has(branch) || form === 'all' || form === 'both') return true
    return branch.isShape ? hasOverlap : tags.size > 0 && meetsShapes(branch.kind)
  })

  const steps: Step[] = [...tags].map(([key, into]) => {
    return {
      step: 'read',
      into,
      from: property(value, key),
      only: kind(value, 'record'),
      local: 'const',
    }
  })
  const picked = tried.some((branch) => numbers.has(branch)) ? locals.name('picked') : undefined
  const isPicked = (branch: Branch): Test =>
    picked && numbers.has(branch)
      ? { test: 'equals', of: picked, value: numbers.get(branch)! }
      : NEVER
  if (picked) {
    const arms = picks.map(({ test }, i) => {
      return { test, steps: [{ step: 'statement', code: js`${picked} = ${i + 1};` } as const] }
    })
    steps.push({ step: 'statement', code: js`let ${picked} = 0;` })
    steps.push({ step: 'choose', arms, otherwise: [] })
  }

  const arms = picks.map(({ branch, test }) => ({
    test: picked ? isPicked(branch) : test,
    steps: branch.leaf
      ? [demand(NEVER, targetOf(branch.node), at)]
      : lower(
          branch.node,
          at,
          tags.size === 1 ? branch.tag?.key : undefined,
          tags.get(tagKeys[0]!),
        ),
  }))
  const tries = tried.map((branch) => and([not(isPicked(branch)), testOf(branch.node, value)]))
  for (const [key, tag] of allTags && at.mode !== 'verdict' ? tags : []) {
    const missed = demand(NEVER, allTags!, below(at, tag, js`${key}`))
    arms.push({ test: kind(value, 'record'), steps: [missed] })
  }
  const lastWord: Step = { step: 'choose', arms, otherwise: [demand(NEVER, union, at)] }
  const leaves = branches.flatMap(({ node, leaf }) => (leaf ? testOf(node, value) : []))
  return when(not(or(leaves)), [...steps, ...when(not(or(tries)), [lastWord])])
}
