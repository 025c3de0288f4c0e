import * as leaves from '../core/react/leaves.ts'
import type { AnyValue } from '../core/react/types.ts'
import { moduleOf, type Module } from './module.ts'
import * as original from './original.ts'
import { requireable } from './requireable.ts'

/** The validators, for a library that has elements of its own. They are real in production too. */
export default function factory(
  isValidElement?: (value: AnyValue) => boolean,
): Module<typeof original> {
  return moduleOf<typeof original>({
    ...original,
    element: requireable('element', leaves.element(isValidElement)),
    node: requireable('node', leaves.node(isValidElement)),
  })
}
