import { Compiler } from '../compiler.ts'
import { exportsOf, mentionPattern, type Naming } from '../entry-points.ts'
import { readCallee } from '../read/callee.ts'
import { keptIn, type Change, type Changes } from './changes.ts'
import { isHoisted } from './hoisted.ts'
import { prune, redirect } from './imports.ts'
import type { Lowering } from './lowering.ts'
import { has, type Place } from './outline.ts'
import { callSite, decoratorSite } from './sites.ts'
import type { Source } from './source.ts'

export interface Target {
  /** How the file will refer to an export of `tersetype/internal`. */
  helper(name: string): string
  /** Asked only of a file that has a decorator of ours. */
  lowering(): Lowering
}

/** False if no string of a file names one of our modules, so that it need not be parsed. */
export function mayImportUs(text: string, options: Naming): boolean {
  if (!mentionPattern(options).test(text)) return false
  for (const [, specifier] of text.matchAll(/["'`]([\w@/:.^~*+=-]+)(?=["'`])/g)) {
    if (exportsOf(specifier!, options)) return true
  }
  return false
}

/** Whether some choice of options could change a file, so that a cache of it may go stale. */
export function mayConcernUs(text: string): boolean {
  return mayImportUs(text, { aliases: true })
}

/** Decides every change to one file. */
export function compileFile<N>(source: Source<N>, target: Target): Changes<N> {
  const { outline, scopes, untimed, options, uniqueName } = source
  const { places } = outline
  const declares = (name: string): boolean => scopes.top.variables.has(name)
  const host = { ...source.timed, declares, uniqueName, helper: target.helper }
  const compiler = new Compiler(host, options)
  const changes: Change<N>[] = []
  /** By the number of a place: whether a change has dropped it. */
  const gone = new Uint8Array(places.length)
  const isGone = ({ start }: Place<N>): boolean => gone[start] === 1
  let lowering: Lowering | undefined

  function drop(node: N, but: N[] = []): void {
    const { start, end } = outline.placeOf(node)!
    gone.fill(1, start, end)
    for (const kept of but.map((one) => outline.placeOf(one))) {
      if (kept && kept.start >= start && kept.end <= end) gone.fill(0, kept.start, kept.end)
    }
  }

  function isOurs(expression: N): boolean {
    const syntax = untimed.syntaxOf(expression)
    return !!readCallee(untimed, options, syntax.is === 'call' ? syntax.callee : expression)
  }

  function changeAt(place: Place<N>): Change<N> | undefined {
    const { node, fact } = place
    if (has(place, 'decorator')) {
      const { expression } = place.fact
      if (isGone(place) || !isOurs(expression)) return undefined
      const site = decoratorSite(source, place, (lowering ??= target.lowering()))
      const output = compiler.decorator(site)
      if (has(place.parent, 'class') && !output?.check)
        source.classAt(place.parent).isReplaced = true
      if (output) drop(node, [output.decorator, output.check?.call].flatMap(keptIn))
      return output && { is: 'decorator', node, expression, ...output }
    }
    // A call in the middle of an optional chain has to stay whole.
    if (fact?.is !== 'call' || fact.isInChain || !isOurs(node)) return undefined
    if (has(outline.wrapped(place).parent, 'decorator')) return undefined
    if (isGone(place)) return void compiler.inspect(node)
    const output = compiler.call(callSite(source, place))
    if (output) drop(node, keptIn(output))
    return output && { is: 'expression', node, output }
  }

  for (let i = 0; i < places.length; i++) {
    const place = places[i]!
    if (place.isInType || (has(place, 'call') && isHoisted(untimed, place.node))) i = place.end - 1
    else {
      const change = changeAt(place)
      if (change) changes.push(change)
    }
  }
  const loaders = places.filter(({ fact }) => fact?.is === 'import' || fact?.is === 'variables')
  for (const place of changes.length > 0 ? loaders : []) {
    for (const change of isGone(place) ? [] : prune(source, place, isGone)) {
      changes.push(change)
      if (change.is === 'items') change.gone.forEach((node) => drop(node))
      const isWhole = change.is === 'import' && change.parts.every(({ use }) => use === 'none')
      if (change.is === 'statement' || isWhole) drop(change.node)
    }
  }
  for (const place of options.aliases ? places : []) {
    if (!isGone(place) && !place.isInType) changes.push(...redirect(source, place))
  }

  const numberOf = ({ node }: Change<N>): number => outline.placeOf(node)!.start
  const { declarations, style, diagnostics } = compiler
  changes.sort((a, b) => numberOf(b) - numberOf(a))
  return { changes, declarations, style, diagnostics }
}
