// What becomes of a file's imports of us, once its calls are compiled.
import { exportsOf, replacementFor } from '../entry-points.ts'
import { string } from '../output.ts'
import { requiredBy } from '../read/callee.ts'
import { specifierOf } from './bindings.ts'
import type { Change, Part } from './changes.ts'
import type { Variable } from './environment.ts'
import { has, type Place, type PlaceOf } from './outline.ts'
import type { Source } from './source.ts'

/** Whether a place is in code that the changes so far have dropped. */
type IsGone<N> = (place: Place<N>) => boolean

function usesLeft<N>(variable: Variable<N> | undefined, isGone: IsGone<N>): Place<N>[] {
  return variable?.uses.filter((use) => !isGone(use)) ?? []
}

function isExported<N>(use: Place<N>): boolean {
  let { parent } = use
  while (has(parent, 'holder')) parent = parent.parent
  return has(parent, 'export')
}

function pruneImport<N>(
  { scopes, outline, options }: Source<N>,
  { node, fact }: PlaceOf<N, 'import'>,
  isGone: IsGone<N>,
): Change<N>[] {
  const exports = exportsOf(specifierOf(outline.grammar, fact.source), options)
  const variables = fact.parts.map(({ id }) => scopes.declaredBy(id))
  if (!exports || fact.isExported || !variables.some((one) => one?.uses.some(isGone))) return []
  const hasDecorators = (): boolean => outline.places.some((place) => has(place, 'decorator'))
  const parts = fact.parts.map((part, i): Part<N> => {
    const isHidden = !!variables[i]?.declarations.some(
      ({ kind }) => !/^(import|namespace)$/.test(kind),
    )
    const uses = usesLeft(variables[i], isGone)
    if (uses.length === 0) return { ...part, use: 'none' }
    const isModule = part.name === '*' || part.name === '='
    // A name that we do not export as a value can be exported again as a type.
    const isKnown = isModule || Object.hasOwn(exports, part.name)
    const isValue = (use: Place<N>): boolean => !use.isInType && (isKnown || !isExported(use))
    // Decorators' metadata turns a class that is named as a type into a value.
    const mayBeClass = isKnown && !exports[part.name]
    const isNeeded = uses.some(isValue) || (mayBeClass && hasDecorators())
    return { ...part, use: isNeeded && !part.isType && !isHidden ? 'value' : 'type' }
  })
  const isSame = parts.every(({ use }) => use === 'value')
  return isSame ? [] : [{ is: 'import', node, source: fact.source, parts }]
}

/** `const t = require(...)`, `require(...).t` and `{ t } = require(...)`. */
function pruneRequires<N>(
  source: Source<N>,
  list: PlaceOf<N, 'variables'>,
  isGone: IsGone<N>,
): Change<N>[] {
  const { scopes, outline, untimed, options } = source
  const changes: Change<N>[] = []
  const all = outline.childrenOf(list).filter((one) => has(one, 'variable'))
  const gone = all.filter(({ fact: { target, bound, value } }) => {
    if (!value || !bound.some(({ id }) => scopes.declaredBy(id)?.uses.some(isGone))) return false
    const syntax = untimed.syntaxOf(value)
    const specifier = requiredBy(untimed, syntax.is === 'member' ? syntax.object : value)
    const isPlain = bound.every(({ id, property }) => property || id === target)
    if (!specifier || !exportsOf(specifier, options) || !isPlain) return false
    const unused = bound.filter(({ id }) =>
      usesLeft(scopes.declaredBy(id), isGone).every(({ isInType }) => isInType),
    )
    if (unused.length === bound.length) return true
    const [items, gone] = [bound, unused].map((some) => some.map(({ property }) => property?.node))
    if (unused.length > 0) changes.push({ is: 'items', node: target, items, gone } as Change<N>)
    return false
  })
  const statement = outline.placeOf(list.fact.statement)!
  if (gone.length === 0) return changes
  if (gone.length < all.length) {
    const nodes = (places: Place<N>[]): N[] => places.map(({ node }) => node)
    return [...changes, { is: 'items', node: list.node, items: nodes(all), gone: nodes(gone) }]
  }
  const isListed = outline.grammar.itemsOf(statement.parent!.node).includes(statement.node)
  return isListed ? [{ is: 'statement', node: statement.node }] : []
}

/** Drops what only compiled calls used. */
export function prune<N>(source: Source<N>, place: Place<N>, isGone: IsGone<N>): Change<N>[] {
  if (source.scopes.hasEval) return []
  if (has(place, 'import')) return pruneImport(source, place, isGone)
  if (!has(place, 'variables') || place.fact.isExported) return []
  return pruneRequires(source, place, isGone)
}

/** Points an import of a package that we replace at its replacement. */
export function redirect<N>({ untimed, options }: Source<N>, place: Place<N>): Change<N>[] {
  const { fact } = place
  let node = fact && 'source' in fact ? fact.source : undefined
  if (fact?.is === 'call') {
    const call = untimed.syntaxOf(place.node)
    const callee = call.is === 'call' ? untimed.syntaxOf(call.callee) : undefined
    if (call.is === 'call' && callee?.is === 'identifier' && callee.name === 'require') {
      node = call.args[0]
    }
  }
  const syntax = node && untimed.syntaxOf(node)
  const to = syntax && syntax.is === 'literal' && replacementFor(String(syntax.value), options)
  return node && to ? [{ is: 'expression', node, output: string(to) }] : []
}
