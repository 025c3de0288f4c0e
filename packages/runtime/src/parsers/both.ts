// `A & B` and arrays of assertions, in a parser.
import { withShapes } from '../checks/both.ts'
import type { Check } from '../checks/check.ts'
import { coreOf, targetOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { isPlainObject } from '../values/given.ts'
import { isRecord } from '../values/kind-of.ts'
import type { Builders } from './compose.ts'
import { checkFrom, Refusal, refusal } from './convert.ts'
import type { Convert } from './convert.ts'
import { put } from './put.ts'

/** Whether it is a shape, a union of shapes, or an `&` that starts with one. */
export function givesObject(node: Node): boolean {
  const core = coreOf(node)
  if (core.form === 'union') return core.members.length > 0 && core.members.every(givesObject)
  const goesOn =
    core.form === 'both' ||
    core.form === 'all' ||
    (core.form === 'conversion' && core.how === 'text')
  return goesOn ? !!core.members[0] && givesObject(core.members[0]) : core.form === 'shape'
}

/** A new object with the keys of both. Where both have one, the later wins if it `converts`. */
function merged(first: unknown, second: unknown, converts: boolean, depth = 0): unknown {
  const areObjects = depth === 0 || (isPlainObject(first) && isPlainObject(second))
  if (first === second || !areObjects) return converts ? second : first
  const output: Record<string, unknown> = {}
  for (const [key, item] of Object.entries(first as object)) put(output, key, item)
  for (const [key, item] of Object.entries(second as object)) {
    put(
      output,
      key,
      Object.hasOwn(output, key) ? merged(output[key], item, converts, depth + 1) : item,
    )
  }
  return output
}

export function bothConvert(parts: Node[], builders: Builders): Convert {
  const [first, ...others] = parts as [Node, ...Node[]]
  const start = builders.convert(first)
  const later = others.map((part) => {
    const convert = givesObject(first) && givesObject(part) && builders.convert(part)
    const check = convert ? checkFrom(convert) : builders.check(part)
    return { part, convert, check, converts: !!targetOf(part).parses }
  })
  const shapesFrom = (i: number): [Node, Check][] =>
    later.slice(i).flatMap(({ part, convert, check }) => (convert ? [[part, check]] : []))

  return (value, room) => {
    let output = start(value, room)
    let i = 0
    for (; i < later.length && !(output instanceof Refusal); i++) {
      const { convert, check, converts } = later[i]!
      if (convert) {
        const more = convert(value, room)
        output = more instanceof Refusal ? more : merged(output, more, converts)
      } else {
        const faults = check(output, room)
        if (faults) output = refusal(faults)
      }
    }
    if (!(output instanceof Refusal) || room < 2 || !isRecord(value)) return output
    return new Refusal(withShapes(output.faults, shapesFrom(i), value, room))
  }
}
