// A parser's containers. They walk the value with the steps of a check, and keep each output.
import {
  acceptsUndefined,
  isBuiltInKey,
  kindNode,
  noLongerThan,
} from '../../../runtime/src/tooling.ts'
import type {
  Field,
  KindNode,
  Node,
  Others,
  ShapeNode,
  TupleNode,
} from '../../../runtime/src/tooling.ts'
import { js, list, property, propertyName, statement, type Code } from '../code.ts'
import { dictionarySteps, entriesSteps, exactSteps, fieldsSteps, listSteps } from './containers.ts'
import { assign, declare, keptIn, lowerOutput, type Lowered } from './output.ts'
import { demand, type Lower, type Place } from './place.ts'
import { and, kind, not, when, type Step } from './steps.ts'
import { kindTest } from './test.ts'

/** Whether the output is sure not to be undefined. */
function isAlwaysThere(node: Node): boolean {
  if (node.form === 'reference') return isAlwaysThere(node.target())
  if (node.form === 'message') return isAlwaysThere(node.member)
  if (node.form === 'union') return node.members.every(isAlwaysThere)
  if (node.parses && (node.form === 'all' || node.form === 'both'))
    return isAlwaysThere(node.members[0]!)
  if (node.form !== 'conversion') return acceptsUndefined(node) === false
  if (node.how === 'step') return !!node.name
  const mayGiveNothing = node.how === 'catch' || (node.how === 'text' && node.optional)
  return !mayGiveNothing && isAlwaysThere(node.members.at(-1)!)
}

/** Lowers each member, and then does with its output what `keep` says. */
function keeping(keep: (output: Code, place: Place, node: Node) => Step[]): Lower {
  return (node, place) => {
    const [steps, output] = lowerOutput(node, place)
    return [...steps, ...keep(output, place, node)]
  }
}

/** Lowers a key, and tells which local then holds it. */
function noting(note: (output: Code) => unknown): Lower {
  return keeping((output) => {
    note(output)
    return []
  })
}

function code(text: Code): Step[] {
  return [{ step: 'statement', code: text }]
}

function dictionary(
  { key, member }: Others,
  at: Place,
  output: Code,
  except: Field[] = [],
): Step[] {
  let name: Code | undefined
  const eachKey = noting((own) => (name = own))
  const each = keeping((value, { path }) => {
    const store: Step = { step: 'store', into: output, key: name ?? path.at(-1)!, value }
    // A key that has been converted must not replace a field.
    const others = key?.parses || key?.form === 'reference' ? except : []
    return when(and(others.map((field) => not({ test: 'equals', of: name!, value: field.key }))), [
      store,
    ])
  })
  return dictionarySteps(member, key, at, each, except, eachKey)
}

function entries(node: KindNode, at: Place, output: Code): Step[] {
  const create: Step = { step: 'create', into: output, kind: node.name === 'map' ? 'Map' : 'Set' }
  if (node.name === 'set') {
    const each = keeping((value) => code(js`${output}.add(${value});`))
    return [create, ...entriesSteps(node.member!, undefined, at, each)]
  }
  let name: Code
  const eachKey = noting((own) => (name = own))
  const each = keeping((value) => code(js`${output}.set(${name}, ${value});`))
  return [
    create,
    ...entriesSteps(node.member!, node.key ?? { form: 'all', members: [] }, at, each, eachKey),
  ]
}

function listOutput(first: Node[], rest: Node | undefined, at: Place, output: Code): Step[] {
  const each = keeping((value, { path }) => code(js`${output}[${path.at(-1)!}] = ${value};`))
  const steps = [assign(output, js`[]`), ...listSteps(first, rest, at, each)]
  if (first.length === 0 || isAlwaysThere(first.at(-1)!)) return steps
  // Members that the input left out at its end stay out.
  const isAbsent = js`${output}.length > ${at.value}.length && ${output}[${output}.length - 1] === void 0`
  return [...steps, ...code(statement('compound', js`while (${isAbsent}) ${output}.pop();`))]
}

export function kindOutput(node: KindNode, at: Place): Lowered {
  const output = at.locals.name('output')
  const { name, key, member } = node
  let inside: Step[]
  if (name === 'map' || name === 'set') inside = entries(node, at, output)
  else if (name === 'array' || name === 'arguments') inside = listOutput([], member, at, output)
  else inside = [assign(output, js`{}`), ...dictionary({ key, member: member! }, at, output)]
  return [[declare(output), demand(kindTest(node, at.value), node, at, inside)], output]
}

export function tupleOutput(node: TupleNode, at: Place): Lowered {
  const output = at.locals.name('output')
  const steps = listOutput(node.members, node.rest, at, output)
  const limit = noLongerThan(node.members)
  const inside = node.rest ? steps : [demand(kindTest(limit, at.value), limit, at, steps)]
  return [
    [declare(output), demand(kindTest(kindNode('array'), at.value), node, at, inside)],
    output,
  ]
}

/** A literal of the fields that are sure to be there, up to the first that is not; then the others. */
function objectSteps(outputs: [Field, Code][], output: Code): Step[] {
  const isSure = ({ key, optional, member }: Field): boolean =>
    !optional && key !== '__proto__' && isAlwaysThere(member)
  const firstUnsure = outputs.findIndex(([field]) => !isSure(field))
  const count = firstUnsure < 0 ? outputs.length : firstUnsure
  const properties = outputs
    .slice(0, count)
    .map(([{ key }, value]) => js`${propertyName(key)}: ${value}`)
  const later = outputs.slice(count).flatMap(([field, value]) => {
    const store: Step = isBuiltInKey(field.key)
      ? { step: 'store', into: output, key: js`${field.key}`, value }
      : assign(property(output, field.key), value)
    return isSure(field) ? store : when(not(kind(value, 'undefined')), [store])
  })
  return [assign(output, count > 0 ? js`{ ${list(properties)} }` : js`{}`), ...later]
}

export function shapeOutput(node: ShapeNode, at: Place, tagKey?: string, tag?: Code): Lowered {
  const output = at.locals.name('output')
  const outputs: [Field, Code][] = []
  const steps = node.fields.flatMap((field): Step[] => {
    if (field.key === tagKey) {
      outputs.push([field, tag!])
      return []
    }
    const before: Step[] = []
    const own = fieldsSteps([field], at, (member, place) => {
      const lowered = lowerOutput(member, place)
      // The steps of an optional field stand in a block of their own.
      const isHidden = field.optional && lowered[1] !== place.value
      const local = isHidden ? at.locals.name(field.key) : lowered[1]
      outputs.push([field, local])
      if (isHidden) before.push(declare(local))
      return isHidden ? keptIn(local, lowered) : lowered[0]
    })
    return [...before, ...own]
  })
  steps.push(...objectSteps(outputs, output))
  if (node.others) steps.push(...dictionary(node.others, at, output, node.fields))
  else if (node.exact) steps.push(...exactSteps(node.fields, at))
  return [[declare(output), demand(kind(at.value, 'record'), node, at, steps)], output]
}
