// The parsers that enter no container, as ../checks has the checks.
import { worded } from '../checks/check.ts'
import { notBuilt } from '../checks/compose.ts'
import { standardCheck, type StandardSchema } from '../checks/custom.ts'
import type { Build } from '../checks/union.ts'
import type { ConversionNode, Node } from '../language/tree.ts'
import { bothConvert } from './both.ts'
import { passing, Refusal, refusal, type Convert } from './convert.ts'
import { descendInto } from './descend.ts'
import { fresh } from './fallback.ts'
import { preparedConvert } from './prepare.ts'
import { JSON_TEXT } from './steps.ts'
import { Unreadable } from './text/unreadable.ts'
import { unionConvert } from './union.ts'

export interface Builders {
  check: Build
  /** A union has already read the field `tagKey` of a shape, and passes its value on. */
  convert(node: Node, tagKey?: string): Convert
}

function conversionConvert(node: ConversionNode, builders: Builders): Convert {
  switch (node.how) {
    case 'default':
    case 'text':
      return preparedConvert(node, builders.convert)
    case 'catch': {
      const member = builders.convert(node.members[0]!)
      return (value) => {
        const output = member(value, 0)
        return output instanceof Refusal ? fresh(node.value) : output
      }
    }
    case 'pipe': {
      const steps = node.members.map((member) => builders.convert(member))
      return (value, room) => {
        for (let i = 0; i < steps.length && !(value instanceof Refusal); i++)
          value = steps[i]!(value, room)
        return value
      }
    }
    case 'step': {
      const { run } = node
      return (value) => {
        const output = run(value as never)
        return output instanceof Unreadable ? refusal([[output, JSON_TEXT]]) : output
      }
    }
  }
}

/** Another library's schema gives its own output. */
function standardConvert({ '~standard': standard }: StandardSchema): Convert {
  let output: unknown
  const validate: typeof standard.validate = (value) => {
    const result = standard.validate(value)
    output = (result as { value?: unknown }).value
    return result
  }
  const check = standardCheck({ '~standard': { vendor: standard.vendor, validate } })
  return (value, room) => {
    const faults = check(value, room)
    const own = output
    output = undefined
    return faults ? refusal(faults) : own
  }
}

/** A node's parser, made of those of its parts. Of a container, `builders` must have made the whole. */
export function composeConvert(node: Node, builders: Builders): Convert {
  const asItIs = (): Convert => passing(builders.check(node))
  switch (node.form) {
    case 'reference': {
      if (!node.parses && (node.isSchema || node.descends)) return asItIs()
      if (!node.descends) return builders.convert(node.target())
      let target: Convert | undefined
      return (value, room) => descendInto((target ??= builders.convert(node.target())), value, room)
    }
    case 'custom':
      return node.schema && !node.source ? standardConvert(node.schema as StandardSchema) : asItIs()
    case 'conversion':
      return conversionConvert(node, builders)
    case 'union':
      return node.parses ? unionConvert(node, builders) : asItIs()
    case 'all':
    case 'both':
      return node.parses ? bothConvert(node.members, builders) : asItIs()
    case 'message': {
      if (!node.parses) return asItIs()
      const member = builders.convert(node.member)
      return (value, room) => {
        const output = member(value, room)
        if (output instanceof Refusal) worded(output.faults, node.text)
        return output
      }
    }
    case 'kind':
    case 'shape':
    case 'tuple':
      return node.parses ? notBuilt() : asItIs()
    case 'literal':
    case 'pattern':
    case 'not':
    case 'predicate':
    case 'instance':
      return asItIs()
  }
}
