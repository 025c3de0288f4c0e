// The arguments of `build`.
import { suggest } from '../../runtime/src/tooling.ts'
import { findProject } from './find-project.ts'
import { Refusal } from './refusal.ts'

/** tsc's names, each with its short form. */
const ANYWHERE = { build: 'b', watch: 'w', preserveWatchOutput: '' }
const WITH_BUILD = { verbose: 'v', dry: 'd', force: 'f', clean: '', stopBuildOnErrors: '' }
const FLAGS = Object.entries({ ...ANYWHERE, ...WITH_BUILD }) as [Flag, string][]

type Flag = keyof typeof ANYWHERE | keyof typeof WITH_BUILD

const AT_ODDS: [Flag, Flag][] = [
  ['clean', 'force'],
  ['clean', 'verbose'],
  ['clean', 'watch'],
  ['dry', 'watch'],
]

export interface Request {
  flags: Set<Flag>
  /** The absolute paths of the tsconfig files. Only `--build` has more than one. */
  projects: [string, ...string[]]
}

/** As in tsc, case does not matter. */
function flagOf(argument: string): Flag {
  const given = argument.toLowerCase()
  const found = FLAGS.find(
    ([name, short]) => given === `--${name.toLowerCase()}` || (short && given === `-${short}`),
  )
  if (found) return found[0]
  const known = ['--project', ...FLAGS.map(([name]) => `--${name}`)]
  const advice = /^--(init|showConfig|listFilesOnly|all|locale|ignoreConfig)$/i.test(argument)
    ? 'run tsc for that.'
    : `it takes compiler options from the tsconfig alone.${suggest(argument, known)}`
  throw new Refusal(`build does not offer ${argument}: ${advice}`)
}

function checkFlags(flags: Set<Flag>): void {
  const stray = [...flags].find((flag) => flag in WITH_BUILD)
  if (stray && !flags.has('build')) throw new Refusal(`--${stray} needs --build.`)
  const pair = AT_ODDS.find((pair) => pair.every((flag) => flags.has(flag)))
  if (pair) throw new Refusal(`--${pair[0]} and --${pair[1]} cannot be combined.`)
}

export function readRequest(args: string[]): Request {
  const rest = args.flatMap((one) => /^(--project)=(.*)/s.exec(one)?.slice(1) ?? one)
  const flags = new Set<Flag>()
  const paths: string[] = []
  let bare: string | undefined
  while (rest.length > 0) {
    const one = rest.shift()!
    if (one === '-p' || one === '--project') {
      const path = rest.shift()
      if (!path || path.startsWith('-')) throw new Refusal(`${one} needs the path of a tsconfig.`)
      paths.push(path)
    } else if (one.startsWith('-')) {
      flags.add(flagOf(one))
    } else {
      paths.push(one)
      bare ??= one
    }
  }

  checkFlags(flags)
  if (!flags.has('build') && bare !== undefined) {
    throw new Refusal(`build does not take files such as "${bare}": name a tsconfig with -p.`)
  }
  if (!flags.has('build') && paths.length > 1) {
    throw new Refusal('build takes one project, or several with --build.')
  }
  const [first, ...more] = paths
  return { flags, projects: [findProject(first), ...more.map(findProject)] }
}
