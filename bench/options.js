import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { contenders } from './contenders/index.js'
import { CACHE } from './paths.js'
import { sections } from './sections/index.js'
import { five } from './workloads/five.js'

const NAMES = {
  sections: Object.keys(sections),
  workloads: ['five', ...Object.values(sections).flatMap(({ parts }) => parts)],
  contenders: contenders.map(({ id }) => id),
}

export const USAGE = `Usage: npm run bench -- [options]

  -s, --sections A,B     only these sections
  -w, --workloads A,B    only these workloads; "five" is the first five
  -c, --contenders A,B   only these contenders
  -r, --rounds N         new processes for each figure (default 3)
      --json FILE        where to save the results (default bench/.cache/results.json)
      --from FILE        report saved results, measuring nothing
      --write            put the measured sections into the manual, its chart and the READMEs
  -h, --help

${Object.entries(NAMES)
  .map(([flag, names]) => `${flag}: ${names.join(', ')}`)
  .join('\n\n')}`

const FLAGS = {
  sections: { type: 'string', short: 's' },
  workloads: { type: 'string', short: 'w' },
  contenders: { type: 'string', short: 'c' },
  rounds: { type: 'string', short: 'r', default: '3' },
  json: { type: 'string' },
  from: { type: 'string' },
  write: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
}

function listOf(values, flag) {
  const names = values[flag]?.split(',')
  const unknown = names?.find((name) => !NAMES[flag].includes(name))
  if (unknown === undefined) return names
  throw new Error(`--${flag} has no "${unknown}". Choose from: ${NAMES[flag].join(', ')}`)
}

export function readOptions(args) {
  const { values } = parseArgs({ args, options: FLAGS })
  if (!/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}"`)
  }
  const ids = listOf(values, 'contenders')
  const names = listOf(values, 'workloads')?.flatMap((name) =>
    name === 'five' ? five.map((workload) => workload.name) : name,
  )
  const picks = (name) => !names || names.includes(name)
  const withPicks = NAMES.sections.filter((name) => !names || sections[name].parts.some(picks))
  const partial = names !== undefined || ids !== undefined
  if (partial && values.write) {
    throw new Error('--write needs whole sections: leave out --workloads and --contenders')
  }
  if (values.from && (partial || values.sections)) {
    throw new Error('--from does not go with --sections, --workloads or --contenders')
  }
  return {
    ...values,
    partial,
    picks,
    sections: listOf(values, 'sections') ?? withPicks,
    contenders: contenders.filter(({ id }) => !ids || ids.includes(id)),
    rounds: Number(values.rounds),
    json: values.json ? resolve(values.json) : resolve(CACHE, 'results.json'),
  }
}
