import { typesTable } from '../types/index.js'
import { composed } from '../workloads/composed.js'
import { formats } from '../workloads/formats.js'
import { forms } from '../workloads/forms.js'
import { uses } from '../workloads/uses.js'
import { only, seasoned } from './compare.js'
import { buildTable, sizeTable, startupTable } from './cost-tables.js'
import { lossesList } from './losses.js'
import { isHeadline, targetsTable } from './targets.js'
import { ratiosTable, scaleTable, timesTable } from './timing-tables.js'

const isIn = (workloads) => (name) => workloads.some((workload) => workload.name === name)

const LINK_RATIOS = [['imported over in one file', 'compiled', 'one-file']]

const PARSE_RATIOS = [
  ['compiled over the fastest peer', 'compiled'],
  ['no plugin over valibot', 'no-plugin', 'valibot'],
]

const CALL_RATIOS = [
  ['compiled over by hand', 'compiled', 'hand'],
  ['the same, `experimentalDecorators`', 'legacy', 'hand'],
]

const COMPAT_RATIOS = [
  ['speed-up, compiled', 'original', 'compiled'],
  ['speed-up, no plugin', 'original', 'no-plugin'],
]

/** The report as `{ name: { title, text } }`, in Markdown, without what was not measured. */
export function blocksOf(results) {
  const { checks, parse = {}, calls = {}, compat = {} } = results
  const blocks = [
    ['five', 'The first five checks', timesTable(only(checks, isHeadline))],
    ['forms', 'Other forms', timesTable(only(checks, isIn([...forms, formats])))],
    ['composed', 'Schemas made of schemas', timesTable(only(checks, isIn(composed)), LINK_RATIOS)],
    ['uses', 'Other uses', timesTable(only(checks, isIn(uses)))],
    ['ratios', "Time over the fastest peer's", ratiosTable(checks)],
    ['seasoned', 'The same, seasoned', ratiosTable(seasoned({ ...checks, ...parse }))],
    ['parse', 'Parsers', timesTable(parse, PARSE_RATIOS)],
    ['calls', 'Decorator and fnTyper calls', timesTable(calls, CALL_RATIOS)],
    ['compat', 'Replacements', timesTable(compat, COMPAT_RATIOS)],
    ['scale', 'Ten times the members', scaleTable(results.scale)],
    ['size', 'Bundle size of the five checks', sizeTable(results.size)],
    ['startup', 'Time to first check', startupTable(results.startup)],
    ['cold', 'Cold start', startupTable(results.cold)],
    ['build', 'Build time', buildTable(results.build)],
    ['types', 'Type checking', typesTable(results.types)],
    ['losses', 'Where else a peer wins', lossesList(results)],
    ['targets', 'Targets', targetsTable(results)],
  ]
  const filled = blocks.filter(([, , text]) => text)
  return Object.fromEntries(filled.map(([name, title, text]) => [name, { title, text }]))
}
