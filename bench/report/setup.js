// The parts of the page that say what was measured, and on what.
import { contenders } from '../contenders/index.js'
import { ORDER } from '../workloads/five.js'
import { workloads } from '../workloads/index.js'
import { table } from './format.js'

const LONGEST = 150

const list = new Intl.ListFormat('en-GB')
const code = (text) => `\`${text}\``

/** Where the sections were not all measured alike, it says how each was. */
function runsText(runs) {
  const textOf = ({ commit, rounds }) =>
    `${commit ? `at commit ${commit} ` : ''}with ${code(`--rounds ${rounds}`)}`
  const texts = [...new Set(Object.values(runs).map(textOf))]
  if (texts.length === 1) return texts[0]
  const sectionsOf = (text) => Object.keys(runs).filter((name) => textOf(runs[name]) === text)
  const parts = texts.map((text) => `${list.format(sectionsOf(text).map(code))} ${text}`)
  return `in separate runs: ${parts.join('; ')}`
}

export function machineText({ machine, versions, runs }) {
  const { cpu, cores, gigabytes, system, node } = machine
  const packages = Object.entries(versions).map(([name, version]) => `${name} ${version}`)
  return (
    `Measured on Node ${node}, ${system}, ${cpu} (${cores} cores, ${gigabytes} GiB), ` +
    `${runsText(runs)}. Versions: ${packages.join(', ')}.`
  )
}

function expressionOf({ name, expression }) {
  if (!expression) return ''
  if (expression === ORDER && name !== 'order') return 'as `order`'
  return code(expression.length > LONGEST ? `${expression.slice(0, LONGEST / 2)}…` : expression)
}

export const checksTable = () =>
  table(
    ['Name', 'Input', 'Expression'],
    workloads.checks.map((workload) => [workload.name, workload.input, expressionOf(workload)]),
    3,
  )

export const inputsList = (section) =>
  workloads[section].map(({ name, input }) => `- ${code(name)}: ${input}.`).join('\n')

export const gapsList = () =>
  contenders
    .flatMap(({ label, cannot = {} }) =>
      [...new Set(Object.values(cannot))].map((reason) => {
        const names = Object.keys(cannot).filter((name) => cannot[name] === reason)
        return `- ${label}, on ${list.format(names.map(code))}: ${reason}.`
      }),
    )
    .join('\n')
