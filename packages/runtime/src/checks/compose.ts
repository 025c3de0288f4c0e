import { isLeaf } from '../language/union-plan.ts'
import type { Node } from '../language/tree.ts'
import { bothCheck } from './both.ts'
import { worded, type Check } from './check.ts'
import { descend } from './descend.ts'
import { guarded, verdictOf } from './leaf.ts'
import { unionCheck, type Build } from './union.ts'

/** In order, up to the first that fails: a later one may rely on an earlier one. */
export function allCheck(checks: Check[]): Check {
  return (value, room) => {
    for (const check of checks) {
      const faults = check(value, room)
      if (faults) return faults
    }
  }
}

/** A container that came without its check must not pass for one that has no members. */
export function notBuilt(): never {
  throw new Error('A schema from another version of tersetype lacks a part. Use one version.')
}

/** A node's check, made of those of its parts. Of a container, `build` must have made the whole. */
export function compose(node: Node, build: Build): Check {
  switch (node.form) {
    case 'kind':
      return isLeaf(node) ? guarded(node, verdictOf(node)) : notBuilt()
    case 'literal':
    case 'pattern':
    case 'predicate':
    case 'instance':
      return guarded(node, verdictOf(node))
    case 'union':
      return unionCheck(node, build)
    case 'all':
      return allCheck(node.members.map((member) => build(member)))
    case 'both':
      return bothCheck(node.members, build)
    case 'not': {
      const member = build(node.member)
      return guarded(node, (value) => !!member(value, 0))
    }
    case 'message': {
      const member = build(node.member)
      return (value, room) => {
        const faults = member(value, room)
        return faults && worded(faults, node.text)
      }
    }
    case 'reference': {
      if (!node.descends) return build(node.target())
      let target: Check | undefined
      return (value, room) => descend((target ??= build(node.target())), value, room)
    }
    case 'custom':
    case 'conversion':
    case 'shape':
    case 'tuple':
      return node.check ?? notBuilt()
  }
}
