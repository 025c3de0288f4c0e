// Puts the root and its definitions together, as plain JSON that shares no object.
import { classesFrom } from './equal.ts'
import { Definition, hasOnly, type Fragment } from './fragment.ts'
import type { Target } from './options.ts'

const DIALECTS: Record<Target, { $schema?: string; section: string }> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema', section: '$defs' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', section: 'definitions' },
  'openapi-3.0': { section: 'definitions' },
}

/** Clients look for the type and the properties at the root, and follow no reference to them. */
function inPlace(root: Fragment): Fragment {
  const met = new Set<Definition>()
  while (root.$ref && hasOnly(root, '$ref', 'description', 'default') && !met.has(root.$ref)) {
    met.add(root.$ref)
    const { $ref, ...notes } = root
    root = { ...$ref.body, ...notes }
  }
  return root
}

function takesOnlyObjects(fragment: Fragment, known = new Map<Definition, boolean>()): boolean {
  const { type, nullable, $ref, allOf, anyOf } = fragment
  const holds = (part: Fragment): boolean => takesOnlyObjects(part, known)
  if (type) return type === 'object' && !nullable
  if (!$ref) return !!(allOf?.some(holds) || anyOf?.every(holds))
  if (!known.has($ref)) known.set($ref, false).set($ref, holds($ref.body))
  return known.get($ref)!
}

/** For each definition, the one that stands for it: the root, or the first that is like it. */
function standIns(root: Definition): Map<Definition, Definition> {
  const classes = classesFrom(root)
  const all = [...classes.keys()]
  const firsts = new Map<unknown, Definition>([[classes.get(root), root]])
  const chosen = new Map<Definition, Definition>()
  // A recursion with no name takes that of a schema which says the same.
  for (const one of [...all.filter(({ name }) => name), ...all.filter(({ name }) => !name)]) {
    const group = classes.get(one)
    const isOwn = one.name && group !== classes.get(root)
    const key = isOwn ? JSON.stringify([group, one.name, one.body.description]) : group
    if (!firsts.has(key)) firsts.set(key, one)
    if (!firsts.has(group)) firsts.set(group, one)
    chosen.set(one, firsts.get(key)!)
  }
  return chosen
}

function pointerTo(section: string, name: string): string {
  return `#/${section}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`
}

export function documentOf(fragment: Fragment, target: Target): Record<string, unknown> {
  const { $schema, section } = DIALECTS[target]
  const root = new Definition()
  root.body = inPlace(fragment)
  const chosen = standIns(root)
  const names = new Map<Definition, string>()
  const taken = new Set<string>()

  function place(definition: Definition): string {
    const one = chosen.get(definition)!
    if (one === root) return '#'
    if (!names.has(one)) {
      const wanted = one.name || 'Schema'
      let name = wanted
      for (let n = 2; taken.has(name); n++) name = `${wanted}-${n}`
      names.set(one, name)
      taken.add(name)
    }
    return pointerTo(section, names.get(one)!)
  }

  function finish(_: string, value: unknown): unknown {
    if (value instanceof Definition) return place(value)
    const { $ref } = (value ?? {}) as Fragment
    if (!($ref instanceof Definition) || target === 'draft-2020-12') return value
    // The older dialects ignore what stands beside a reference.
    const { $ref: _ref, allOf = [], ...others } = value as Fragment
    return hasOnly(value as Fragment, '$ref') ? value : { allOf: [{ $ref }, ...allOf], ...others }
  }
  const plain = (body: Fragment): object => JSON.parse(JSON.stringify(body, finish)) as object

  // MCP and the models' own APIs want to see an object at the root, also above a union of them.
  const body = plain(takesOnlyObjects(root.body) ? { type: 'object', ...root.body } : root.body)
  const entries: [string, object][] = []
  for (const [definition, name] of names) entries.push([name, plain(definition.body)])
  return {
    ...($schema && { $schema }),
    ...body,
    ...(entries.length > 0 && { [section]: Object.fromEntries(entries) }),
  }
}
