// Each function here takes a value that is already known to be of the container's kind. They read
// it in the same order as their namesakes in the interpreter.
import {
  acceptsUndefined,
  isBuiltInKey,
  memberOf,
  NO_OTHER_KEY,
} from '../../../runtime/src/tooling.ts'
import type { Field, Node } from '../../../runtime/src/tooling.ts'
import { js, list, property, statement, type Code } from '../code.ts'
import { below, demand, type Lower, type Place } from './place.ts'
import { and, kind, not, or, when, type Step, type Test } from './steps.ts'
import { isLeaves } from './test.ts'

type Read = Extract<Step, { step: 'read' }>

function read(node: Node, from: Code, name: string, { locals, spare }: Place): Read {
  return spare && isLeaves(node)
    ? { step: 'read', into: spare, from, local: 'declared' }
    : { step: 'read', into: locals.name(name), from, local: 'const' }
}

/** Reads a member into a local and checks it. */
function memberSteps(node: Node, from: Code, step: Code, at: Place, lower: Lower): Step[] {
  const first = read(node, from, 'item', at)
  return [first, ...lower(node, below(at, first.into, step))]
}

/** `first` by position, then `rest` for every other member. */
export function listSteps(first: Node[], rest: Node | undefined, at: Place, lower: Lower): Step[] {
  const { value, locals } = at
  const steps = first.flatMap((node, i) =>
    memberSteps(node, js`${value}[${i}]`, js`${i}`, at, lower),
  )
  if (!rest) return steps
  const [i, length] = [locals.name('i'), locals.name('length')]
  const head = js`for (let ${i} = ${first.length}, ${length} = ${value}.length; ${i} < ${length}; ${i}++)`
  const each = memberSteps(rest, js`${value}[${i}]`, i, at, lower)
  return [...steps, { step: 'loop', head, steps: each, advance: js`++${i} >= ${length}` }]
}

/** Maps and sets. A `for...of` would skip every entry once it was compiled for ES5. */
export function entriesSteps(
  member: Node,
  key: Node | undefined,
  at: Place,
  lower: Lower,
  lowerKey = lower,
): Step[] {
  const { value, locals } = at
  const [i, values, next] = [locals.name('i'), locals.name('values'), locals.name('next')]
  const head = js`for (let ${i} = 0, ${values} = ${value}.values(), ${next}; !(${next} = ${values}.next()).done; ${i}++)`
  const steps = (): Step[] => memberSteps(member, js`${next}.value`, i, at, lower)
  if (!key) return [{ step: 'loop', head, steps: steps() }]

  const [keys, name] = [locals.name('keys'), locals.name('key')]
  const keySteps: Step[] = [
    { step: 'read', into: name, from: js`${keys}.next().value`, local: 'const' },
    ...lowerKey(key, below(at, name, js`{ key: ${i} }`)),
  ]
  return [
    { step: 'read', into: keys, from: js`${value}.keys()`, local: 'const' },
    { step: 'loop', head, steps: [{ step: 'sequence', parts: [keySteps, steps()] }] },
  ]
}

/** Own enumerable string keys. The value under a bad key is not read. */
export function dictionarySteps(
  member: Node,
  key: Node | undefined,
  at: Place,
  lower: Lower,
  except: Field[] = [],
  lowerKey = lower,
): Step[] {
  const { value, locals } = at
  const name = locals.name('key')
  const parts = [
    key ? lowerKey(key, below(at, name, js`{ key: ${name} }`)) : [],
    memberSteps(member, js`${value}[${name}]`, name, at, lower),
  ]
  const isOther = except.map((field) => not({ test: 'equals', of: name, value: field.key }))
  const steps = when(and([{ test: 'own', of: value, key: name }, ...isOther]), [
    { step: 'sequence', parts },
  ])
  return [{ step: 'loop', head: js`for (const ${name} in ${value})`, steps }]
}

export function fieldsSteps(fields: Field[], at: Place, lower: Lower): Step[] {
  return fields.flatMap((field): Step[] => {
    const { key, optional } = field
    const member = acceptsUndefined(field.member) === false ? field.member : memberOf(field)
    const first = read(member, property(at.value, key), key, at)
    const { into } = first
    const own: Test = { test: 'own', of: at.value, key: js`${key}` }
    const steps = lower(member, below(at, into, js`${key}`))
    return [
      isBuiltInKey(key) ? { ...first, only: own } : first,
      ...(optional ? when(not(kind(into, 'undefined')), steps) : steps),
    ]
  })
}

/** Up to this many keys, comparing each with every name is as fast as trying its own place first. */
const MAX_COMPARED = 6

/** No key but those of the fields. */
export function exactSteps(fields: Field[], at: Place): Step[] {
  const name = at.locals.name('key')
  const isAllowed = or([
    ...fields.map(({ key }): Test => ({ test: 'equals', of: name, value: key, isKey: true })),
    not({ test: 'own', of: at.value, key: name }),
  ])
  const steps = [demand(isAllowed, NO_OTHER_KEY, below(at, name, name))]
  const head = js`for (const ${name} in ${at.value})`
  if (fields.length <= MAX_COMPARED) return [{ step: 'loop', head, steps }]

  const [keys, i] = [at.locals.name('keys'), at.locals.name('i')]
  const skip = statement(
    'if',
    js`if (${i} < ${fields.length} && ${name} === ${keys}[${i}++]) continue;`,
  )
  return [
    {
      step: 'statement',
      code: js`const ${keys} = [${list(fields.map(({ key }) => js`${key}`))}];`,
    },
    { step: 'statement', code: js`let ${i} = 0;` },
    { step: 'loop', head, steps: [{ step: 'statement', code: skip }, ...steps] },
  ]
}
