// Whether two equal schemas are one node depends on how they were built. The output must not.
import { textOf, type Definition } from './fragment.ts'

/** A number for each text, the same for equal ones. */
function numbered(texts: Iterable<[Definition, string]>): [Map<Definition, number>, count: number] {
  const numbers = new Map<string, number>()
  const classes = new Map<Definition, number>()
  for (const [definition, text] of texts) {
    if (!numbers.has(text)) numbers.set(text, numbers.size)
    classes.set(definition, numbers.get(text)!)
  }
  return [classes, numbers.size]
}

/**
 * A number for each definition that the root leads to, in the order in which they are met. Those
 * that say the same, whatever their own name and description, have the same one.
 */
export function classesFrom(root: Definition): Map<Definition, number> {
  const uses = new Map<Definition, Definition[]>([[root, []]])
  const outlines = new Map<Definition, string>()
  for (const [definition, used] of uses) {
    const outline = textOf({ ...definition.body, description: undefined }, (other) => {
      used.push(other)
      if (!uses.has(other)) uses.set(other, [])
      return 0
    })
    outlines.set(definition, outline)
  }

  // Definitions may be recursive, so they count as equal until what they use tells them apart.
  let [classes, count] = numbered(outlines)
  for (let before = 0; count > before;) {
    before = count
    ;[classes, count] = numbered(
      Array.from(uses, ([one, used]) => [
        one,
        [one, ...used].map((each) => classes.get(each)).join(),
      ]),
    )
  }
  return classes
}
