// What `~` makes of one position: the whole value, a field or a member. Compiled code asks at run
// time where a name decides it, so this leaves every container as it is.
import { baseKind } from '../language/kinds.ts'
import { branchesOf, changed, isNullish, targetOf } from '../language/nodes.ts'
import type { Node, Reading } from '../language/tree.ts'
import { givesObject } from './both.ts'
import type { Convert } from './convert.ts'
import { convertOf, descends } from './link.ts'
import { parsing } from './marks.ts'

type Build = (node: Node) => Convert

const READINGS: Record<string, Reading | undefined> = {
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  array: 'list',
  object: 'entries',
}

function isSchema(node: Node): boolean {
  return node.form === 'reference' && (!!node.isSchema || isSchema(node.target()))
}

/** How text becomes what the node wants, if that is one sort of value and no string. */
function readingFor(node: Node): Reading | undefined {
  if (isSchema(node)) return undefined
  if (node.form === 'reference') return readingFor(node.target())
  if (node.form === 'union') {
    const options = node.members.filter((member) => !isNullish(member)).map(readingFor)
    const [only, another] = new Set(options.map((one) => (one === 'integer' ? 'number' : one)))
    if (another || options.includes(undefined)) return undefined
    return options.every((one) => one === 'integer') && only ? 'integer' : only
  }
  if (node.form === 'kind')
    return node.name === 'integer' ? node.name : READINGS[baseKind(node.name)]
  if (node.form === 'literal') return READINGS[typeof node.value]
  if (node.form === 'tuple') return 'list'
  const isJoined = node.form === 'both' || node.form === 'all'
  return node.form === 'shape' || (isJoined && givesObject(node)) ? 'entries' : undefined
}

function reading(reads: Reading, member: Node, build: Build, optional?: boolean): Node {
  return parsing({ form: 'conversion', how: 'text', reads, optional, members: [member] }, build)
}

/** Puts a reader before each part that wants no string. */
function withReaders(node: Node, build: Build): Node {
  const reads = readingFor(node)
  if (reads) return reading(reads, node, build)
  const each = (member: Node): Node => withReaders(member, build)
  const withMembers = (members: Node[]): Node => {
    const same = 'members' in node && members.every((member, i) => member === node.members[i])
    return same ? node : parsing(changed(node, { members }), build)
  }
  if (isSchema(node)) return node
  if (node.form === 'reference') {
    const target = node.target()
    const member = each(target)
    return member === target ? node : member
  }
  if (node.form === 'union') return withMembers(node.members.map(each))
  if (node.form === 'message') {
    const member = each(node.member)
    return member === node.member ? node : parsing(changed(node, { member }), build)
  }
  if (node.form === 'conversion')
    return node.how === 'text' ? node : withMembers(node.members.map(each))
  if (node.form !== 'both' && node.form !== 'all') return node
  return withMembers(node.members.map((member, i) => (i === 0 ? each(member) : member)))
}

/** The nodes that are the first to be given a position's value. */
function firstsOf(node: Node): Node[] {
  if (descends(node)) return []
  const target = targetOf(node)
  if (target.form === 'union') return branchesOf(target).flatMap(firstsOf)
  if (target.form === 'message') return firstsOf(target.member)
  const isChain = target.form === 'both' || target.form === 'all' || target.form === 'conversion'
  return isChain ? [target, ...target.members.slice(0, 1).flatMap(firstsOf)] : [target]
}

function wantsString(node: Node): boolean {
  if (node.form === 'kind') return node.name === 'string' || node.name === 'any'
  if (node.form === 'literal') return node.value === ''
  return ['pattern', 'predicate', 'custom', 'not'].includes(node.form)
}

function takesAbsence(node: Node): boolean {
  if (node.form === 'conversion') return node.how === 'default'
  return node.form === 'kind' && node.name === 'undefined'
}

/** The node, taking text too. Blank text is absent where that has a meaning and no string is wanted. */
export function readingText(node: Node, optional: boolean, build: Build = convertOf): Node {
  const firsts = firstsOf(node)
  const member = withReaders(node, build)
  const takesBlank = (optional || firsts.some(takesAbsence)) && !firsts.some(wantsString)
  return takesBlank ? reading('blank', member, build, optional) : member
}
