import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Refusal } from './refusal.ts'

const NAME = 'tsconfig.json'

/** What to do instead, for the flags that a tsconfig has no option for. */
const INSTEAD: [flag: RegExp, advice: string][] = [
  [/^(-w|--watch)$/i, 'watch with tsc, whose output checks at run time'],
  [/^(-b|--build)$/i, 'run "tersetype build -p" on each project, the referenced ones first'],
  [/^--(init|showConfig|listFilesOnly|all|locale|ignoreConfig)$/i, 'run tsc for that'],
  [/^-/, 'it takes compiler options from the tsconfig alone'],
]

function refuse(argument: string): never {
  const advice = INSTEAD.find(([flag]) => flag.test(argument))?.[1]
  throw new Refusal(
    advice
      ? `build does not offer ${argument}: ${advice}.`
      : `build does not take files such as "${argument}": name a tsconfig with -p.`,
  )
}

function nearest(folder: string): string {
  if (existsSync(join(folder, NAME))) return join(folder, NAME)
  if (dirname(folder) !== folder) return nearest(dirname(folder))
  throw new Refusal(
    `There is no ${NAME} in this folder or above it: name one with -p, or run "npx tsc --init".`,
  )
}

/** The absolute path of the tsconfig that the arguments of `build` mean. */
export function findProject(args: string[]): string {
  const [flag, path, extra] = args.flatMap((one) => /^(--project)=(.*)/s.exec(one)?.slice(1) ?? one)
  if (flag === undefined) return nearest(process.cwd())
  if (flag !== '-p' && flag !== '--project') refuse(flag)
  if (!path || path.startsWith('-')) throw new Refusal(`${flag} needs the path of a tsconfig.`)
  if (extra === '-p' || extra === '--project') throw new Refusal('build takes one project.')
  if (extra !== undefined) refuse(extra)

  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, NAME) : path
  if (!existsSync(file)) throw new Refusal(`There is no file "${file}".`)
  return resolve(file)
}
