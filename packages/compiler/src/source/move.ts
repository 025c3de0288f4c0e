// Whether a decorator's checks can move into the body of its function. There they need no proxy,
// no wrapper and no support for decorators in later tools. They move only if no program can tell.
import type { Body } from '../host.ts'
import { isInert } from '../read/inert.ts'
import { declarationOf } from './bindings.ts'
import { decoratorsOf, handsItselfOut } from './classes.ts'
import { resolve, type Environment } from './environment.ts'
import type { Callable, Member } from './grammar.ts'
import type { Flavour, Lowering } from './lowering.ts'
import { contains, has, type Place, type PlaceOf } from './outline.ts'
import type { Source } from './source.ts'

/** Each run of a loop assigns its `var` anew, so that is not among them. */
const FIXED = /^(const|let|using|parameter|function|class|enum)$/

/** The keys that lead from the class to a function whose body runs at the call. */
function pathTo<N>({ kind, key, isNamed, isStatic, callable }: Member<N>): string[] | undefined {
  if (kind === 'constructor') return []
  if (kind !== 'method' || !isNamed || key!.startsWith('#') || callable!.isResumable) return
  return isStatic ? [key!] : ['prototype', key!]
}

/** Whether static code may get at the class as it is without its decorators. */
function isUsedWhileDefined<N>(
  source: Source<N>,
  owner: PlaceOf<N, 'class'>,
  flavour: Flavour | undefined,
): boolean {
  const read = source.classAt(owner)
  const { staticCode, variable } = read
  const uses = variable?.uses.filter(({ isInType }) => !isInType) ?? []
  // Legacy decorators are applied after that code has run.
  const isNamed = uses.some((use) => staticCode.some((code) => contains(code, use)))
  if (flavour !== 'standard' && (isNamed || handsItselfOut(source, read))) return true
  // It may call a function from outside that names the class, and hosts differ on what that sees.
  const outer = uses.filter((use) => !contains(owner, use))
  return staticCode.length > 0 && !!variable && !!source.deadZoneOf(variable)?.mayHold(outer)
}

/** Whether defaults, patterns or fields do anything ahead of the first statement. */
function actsBeforeBody<N>(
  source: Source<N>,
  { parameters }: Callable<N>,
  members: PlaceOf<N, 'member'>[],
): boolean {
  const acts = (value: N | undefined): boolean => !!value && !isInert(source.timed, value)
  return (
    parameters.some(({ target, bound, initial }) => bound[0]?.id !== target || acts(initial)) ||
    members.some((member) => {
      const { isStatic, value } = member.fact
      return !isStatic && !!value && (acts(value) || decoratorsOf(source, member).length > 0)
    })
  )
}

/** Whether an operand is the same at each call, inside the body, as it is at the decorator. */
function isPortable<N>(source: Source<N>, operand: N, inside: Environment<N>): boolean {
  const { outline, scopes, timed } = source
  const whole = outline.placeOf(operand)
  if (!whole || !isInert(timed, operand)) return false
  const isFunction = timed.syntaxOf(operand).is === 'function'
  return outline.within(whole).every((place) => {
    if (has(place, 'context')) return false
    const use = has(place, 'name') && !place.isInType && scopes.resolutionOf(place)
    if (!use || (use.variable && contains(whole, use.variable.environment.place))) return true
    const { variable, isCertain } = resolve(place.fact.name, inside)
    if (!isCertain || variable !== use.variable) return false
    if (!variable) return !/^(arguments|eval)$/.test(place.fact.name)
    // A function reads its variables when it is called, wherever it stands.
    if (isFunction) return true
    const isFixed = FIXED.test(declarationOf(variable)?.kind ?? '')
    return isFixed && !variable.isReassigned && !scopes.hasEval
  })
}

/** Where the checks of a decorator can go, given the operands that go with them. */
export function bodyFor<N>(
  source: Source<N>,
  decorator: Place<N>,
  member: PlaceOf<N, 'member'>,
  { flavour, keepsOwnName, isCounted }: Lowering,
  operands: N[],
): Body<N> | undefined {
  const { outline, scopes } = source
  const { parent: owner, fact } = member
  const path = pathTo(fact)
  const body = fact.callable?.body
  if (isCounted || !path || !body || !has(owner, 'class') || !owner.fact.id) return undefined
  const read = source.classAt(owner)
  const siblings = decoratorsOf(source, decorator.parent!)
  const isConstructor = fact.kind === 'constructor'
  // Of those of a class, the last is the nearest to the constructor.
  const isNearest = isConstructor ? siblings.at(-1) === decorator : siblings.length === 1
  if (read.hasForeignDecorator || (read.isReplaced && !isConstructor) || !isNearest)
    return undefined
  const namesItself = read.variable?.uses.some((use) => !use.isInType && contains(owner, use))
  if (isConstructor && keepsOwnName && namesItself) return undefined
  if (isUsedWhileDefined(source, owner, flavour)) return undefined

  // A subclass makes its fields only in `super()`.
  const members = isConstructor && !owner.fact.isDerived ? read.members : []
  if (actsBeforeBody(source, fact.callable!, members)) return undefined
  const inside = scopes.around(outline.placeOf(body)!)
  if (!operands.every((operand) => isPortable(source, operand, inside))) return undefined

  // The check names the class, to cut the stack of its error there.
  if (read.variable?.isReassigned) return undefined
  const id = outline.grammar.syntaxOf(owner.fact.id)
  if (id.is !== 'identifier' || resolve(id.name, inside).variable !== read.variable)
    return undefined
  return { node: body, name: id.name, id: owner.fact.id, path }
}
