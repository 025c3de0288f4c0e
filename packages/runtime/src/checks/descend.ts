// Every level of recursion goes through `descend`, in the interpreter and in compiled code. It
// limits the depth, keeps the time linear, and gets past a stack that is too small.
import type { Fault } from '../issues/fault.ts'
import { isOverflow } from '../values/kind-of.ts'
import type { Check, Faults } from './check.ts'
import { MAX_LEVELS, TOO_DEEP } from './too-deep.ts'

/** Results are remembered from this many visits on, or once an object is met twice in a row. */
const MANY_VISITS = 10_000
/** Until an object is met twice, a result that took fewer visits is not worth remembering. */
const WORTH_KEEPING = 16

type Visit = [check: Check, value: object, room: number, level: number]

interface Descent {
  level: number
  visits: number
  /** The object that was left last, of those that hold others. */
  latest: unknown
  repeats: boolean
  results: Map<object, Map<Check, [faults: Faults, room: number]>> | undefined
  /** The object of the stage that was finished last, until the check meets it again. */
  awaited: unknown
  /** The visits that an error has ended, from the innermost on. */
  ended: [error: unknown, visits: Visit[]] | undefined
}

/** An object, since V8 reads and writes its fields faster than a module's variables. */
const now: Descent = {
  level: 0,
  visits: 0,
  latest: undefined,
  repeats: false,
  results: undefined,
  awaited: undefined,
  ended: undefined,
}

/** Callers extend the path of a fault in place. What is no list is a pass: a parser's has its output. */
function copy(faults: Faults, room: number): Faults {
  return Array.isArray(faults) ? faults.slice(0, room).map((fault): Fault => [...fault]) : faults
}

function keep(check: Check, value: object, room: number, faults: Faults): void {
  now.results ??= new Map()
  now.results.set(
    value,
    (now.results.get(value) ?? new Map()).set(check, [copy(faults, room), room]),
  )
}

/** Two branches of a union can enter the same part, and each of those the same part again. */
function remembered(check: Check, value: object, room: number): Faults {
  now.results ??= new Map()
  const known = now.results.get(value)?.get(check)
  if (value === now.awaited) now.awaited = undefined
  now.repeats ||= !!known || value === now.latest
  if (known && (!Array.isArray(known[0]) || room <= known[1] || known[0].length < known[1])) {
    return copy(known[0], room)
  }
  const before = now.visits
  const faults = check(value, room)
  if (now.repeats || now.visits - before >= WORTH_KEEPING) keep(check, value, room, faults)
  return faults
}

function visit(check: Check, value: object, room: number): Faults {
  const outer = now.level
  if (outer >= MAX_LEVELS) throw TOO_DEEP
  now.level = outer + 1
  const count = ++now.visits
  let faults: Faults
  try {
    const isCostly = count > MANY_VISITS || value === now.latest || now.results !== undefined
    faults = isCostly ? remembered(check, value, room) : check(value, room)
  } catch (error) {
    now.level = outer
    if (now.ended?.[0] !== error) now.ended = [error, []]
    now.ended![1].push([check, value, room, outer])
    throw error
  }
  now.level = outer
  if (now.visits !== count) now.latest = value
  return faults
}

/**
 * The stack can end before the limit, where an expression is deeply nested in itself. The part from
 * halfway down is then checked first, from here, and the rest again with that result at hand.
 */
function inStages(error: unknown, whole: Visit): Faults {
  const stages = [whole]
  for (;;) {
    const trail = now.ended?.[0] === error ? now.ended![1] : []
    if (!isOverflow(error) || trail.length < 2) throw error
    // Getters, steps and defaults can make new objects at each run, for which no result is at hand.
    if (now.awaited) throw TOO_DEEP
    stages.push(trail[(trail.length - 1) >> 1]!)
    try {
      for (;;) {
        const [check, value, room, depth] = stages.at(-1)!
        now.level = depth
        const faults = visit(check, value, room)
        if (stages.pop() === whole) return faults
        keep(check, value, room, faults)
        now.awaited = value
      }
    } catch (next) {
      error = next
    }
  }
}

function firstVisit(check: Check, value: object, room: number): Faults {
  try {
    return visit(check, value, room)
  } catch (error) {
    return inStages(error, [check, value, room, 0])
  } finally {
    now.level = now.visits = 0
    now.repeats = false
    now.latest = now.results = now.awaited = now.ended = undefined
  }
}

export function descend(check: Check, value: unknown, room: number): Faults {
  if (typeof value !== 'object' || value === null) return check(value, room)
  return now.level > 0 ? visit(check, value, room) : firstVisit(check, value, room)
}
