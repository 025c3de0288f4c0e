// `~` and `=`, which prepare a value for its member. A field of a query mostly has three in a row:
// blank text is absent, what is absent has a default, and other text is read. One closure does all.
import { sureOf } from '../interpreter/sure.ts'
import type { ConversionNode, Node, Reading } from '../language/tree.ts'
import { outputOf, type Convert } from './convert.ts'
import { fresh } from './fallback.ts'
import * as text from './text/index.ts'

const READERS: Record<Reading, (value: unknown) => unknown> = {
  number: text.readNumber,
  integer: text.readInteger,
  bigint: text.readBigint,
  boolean: text.readBoolean,
  date: text.readDate,
  list: text.readList,
  entries: text.readEntries,
  blank: text.readBlank,
}

type Conversion<How> = ConversionNode & { how: How }

/** For a node that reads text or has a default. */
export function preparedConvert(root: Node, build: (node: Node) => Convert): Convert {
  let node = root
  /** The next conversion, if it `is` the one that is wanted and has no parser of its own yet. */
  function take<How extends 'text' | 'default'>(
    how: How,
    is: (next: Conversion<How>) => boolean = () => true,
  ): Conversion<How> | undefined {
    const next = node as Conversion<How>
    if (node.form !== 'conversion' || node.how !== how || !is(next)) return undefined
    if (node !== root && node.convert) return undefined
    node = node.members[0]!
    return next
  }

  const blank = take('text', ({ reads }) => reads === 'blank')
  const given = take('default')
  // The entries of a shape have a faster way of their own.
  const reader = take('text', (one) => one === root || one.reads !== 'entries')
  const read = reader && READERS[reader.reads]
  const member = { convert: build(node), sure: sureOf(node) }

  return (value, room) => {
    if (blank !== undefined) value = READERS.blank(value)
    if (value === undefined) {
      if (blank?.optional) return value
      if (given) value = fresh(given.value)
    }
    if (read !== undefined) value = read(value)
    return value === undefined && reader?.optional ? value : outputOf(member, value, room)
  }
}
