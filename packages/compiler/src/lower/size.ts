// Roughly how much bytecode V8 makes of some steps. A guard that is too long to inline costs a
// call, which is as much time again as checking ten fields.
import { childrenOf, nodesIn, TYPEOF_KINDS, type Node } from '../../../runtime/src/tooling.ts'
import { js } from '../code.ts'
import { kind, type Step, type Test } from './steps.ts'
import { isLeaves, kindTest, testOf } from './test.ts'

/** V8 inlines up to 460 bytes. The rest is for a guard's own start and end, and for error. */
export const MAX_INLINED = 400

/** What a fault takes, but for its path: as a call of its own, and as a jump to a shared one. */
const CALL_EXIT = 28
export const JUMP_EXIT = 6

/** To pass on one more value, or to note it in a local. */
const MOVE = 3

const CALL = 14
const READ = 5
const LOOP = 2 * CALL

export const MEMBERS_PER_TURN = 4

/** The most bytecode for a member's check. Beside a longer one, the loop's own cost is small. */
export const MAX_MEMBER = 60

const QUICK_KINDS: string[] = [...TYPEOF_KINDS, 'null', 'integer', 'finite']

/** Whether a test is so cheap that a loop of it is worth unrolling. */
export function isQuick(test: Test): boolean {
  if (test.test === 'and' || test.test === 'or') return test.tests.every(isQuick)
  if (test.test === 'not') return isQuick(test.of)
  return test.test === 'kind'
    ? QUICK_KINDS.includes(test.name)
    : /^(equals|compare)$/.test(test.test)
}

function sum<T>(items: T[], size: (item: T) => number): number {
  return items.reduce((total, item) => total + size(item), 0)
}

function testSize(test: Test): number {
  switch (test.test) {
    case 'and':
    case 'or':
      return sum(test.tests, testSize)
    case 'not':
      return testSize(test.of)
    case 'kind':
      if (test.name === 'record') return CALL + 12
      if (test.name === 'boolean') return 10
      return /^(string|number|function|null|undefined)$/.test(test.name) ? 5 : CALL + 2
    case 'equals':
    case 'compare':
      return test.measure ? 12 : 7
    case 'format':
    case 'pattern':
    case 'characters':
    case 'oneOf':
    case 'own':
    case 'unreadable':
    case 'node':
      return CALL
  }
}

export function sizeOf(steps: Step[], exit: number): number {
  const size = (inside: Step[]): number => sizeOf(inside, exit)
  return sum(steps, (step) => {
    switch (step.step) {
      case 'statement':
        return 9
      case 'read':
        return READ + (step.only ? testSize(step.only) : 0)
      case 'require':
        return testSize(step.test) + exit + MOVE * step.blame.path.length + size(step.steps)
      case 'convert':
      case 'create':
      case 'store':
        return CALL
      case 'call':
        return 2 * CALL + exit
      case 'choose':
        return sum(step.arms, (arm) => testSize(arm.test) + size(arm.steps)) + size(step.otherwise)
      case 'switch':
        return (
          sum(step.cases, (one) => 9 * one.values.length + size(one.steps)) + size(step.otherwise)
        )
      case 'loop':
        return LOOP + size(step.steps)
      case 'sequence':
        return sum(step.parts, size)
    }
  })
}

const ANY_LOCAL = js`value`

/** What `sizeOf` will say of a node's steps, where each fault has a call that takes `exit`. */
function sizeFor(node: Node, exit: number, unrolls: boolean): number {
  if (isLeaves(node)) return testSize(testOf(node, ANY_LOCAL)) + exit
  const parts = childrenOf(node).filter((part) => part !== undefined)
  const same = (): number => sum(parts, (part) => sizeFor(part, exit, unrolls))
  const below = (): number => sum(parts, (part) => READ + sizeFor(part, exit + MOVE, unrolls))
  switch (node.form) {
    case 'kind': {
      const test =
        unrolls &&
        node.name === 'array' &&
        isLeaves(node.member!) &&
        testOf(node.member!, ANY_LOCAL)
      const isUnrolled = test && isQuick(test) && testSize(test) + JUMP_EXIT <= MAX_MEMBER
      return (
        testSize(kindTest(node, ANY_LOCAL)) +
        exit +
        LOOP +
        below() * (isUnrolled ? MEMBERS_PER_TURN : 1)
      )
    }
    case 'shape': {
      const optional = 5 * node.fields.filter((field) => field.optional).length
      const keys = node.exact || node.others ? LOOP + CALL + 7 * parts.length + exit : 0
      return testSize(kind(ANY_LOCAL, 'record')) + exit + optional + keys + below()
    }
    case 'tuple':
      return CALL + exit + (node.rest ? LOOP : 12 + exit) + below()
    case 'union':
      return exit + sum(parts, (part) => sizeFor(part, exit, unrolls) - (isLeaves(part) ? exit : 0))
    case 'all':
    case 'both':
    case 'message':
    case 'reference':
      return same()
    case 'literal':
    case 'pattern':
    case 'not':
    case 'predicate':
    case 'instance':
    case 'custom':
    case 'conversion':
      return CALL + exit
  }
}

/**
 * Whether a function that checks these trees is too long with a call for each fault. It is told from
 * the trees, since the answer decides how they are lowered. A wrapper has `start` bytes of its own,
 * `more` arguments in each call, and no unrolled list.
 */
function isTooLongToInline(trees: Node[], start = 0, more = 0): boolean {
  return (
    start + sum(trees, (tree) => sizeFor(tree, CALL_EXIT + MOVE * more, start === 0)) > MAX_INLINED
  )
}

function isListOfContainers(node: Node): boolean {
  const isArray = node.form === 'kind' && node.name === 'array'
  const member = isArray ? node.member : node.form === 'tuple' ? node.rest : undefined
  return !!member && !isLeaves(member)
}

/**
 * Whether the faults of a function share one call. That keeps a long one short enough to inline.
 * It also makes a list of tuples a fifth faster, where calls that have never run would be in the loop.
 */
export function sharesExit(trees: Node[], start?: number, more?: number): boolean {
  return (
    trees.some((tree) => nodesIn(tree).some(isListOfContainers)) ||
    isTooLongToInline(trees, start, more)
  )
}
