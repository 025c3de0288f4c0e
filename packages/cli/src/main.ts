#!/usr/bin/env node
import { manifest } from '../../plugin/src/manifest.ts'
import { show, suggest } from '../../runtime/src/tooling.ts'
import { runBuild } from './build.ts'
import { runExplain } from './explain.ts'
import { note, reasonOf, Refusal } from './refusal.ts'

const HELP = `Usage: tersetype <command>

Commands:
  build [-p <path>]      Build a project as tsc does, with its checks compiled
  build -b [<path>...]   Build projects and those they refer to, where they are out of date
  explain <expression>   Print an expression or a signature in words, its type and its guard

Options:
  -h, --help             Print this text
  -v, --version          Print the version of tersetype

Options of build:
  -p, --project <path>   The tsconfig file, or its folder (default: the nearest tsconfig.json)
  -w, --watch            Build again whenever an input changes
  -b, --build            Follow project references, and skip the projects that are up to date
  --preserveWatchOutput  Do not clear the screen between builds

Options of build --build:
  -v, --verbose          Say which projects are built, and why
  -d, --dry              Only say what would be done
  -f, --force            Build the projects that are up to date too
  --clean                Delete the output of the projects
  --stopBuildOnErrors    Skip the projects that depend on one with errors

Exit codes:
  0  No errors
  1  Errors, and output was skipped
  2  Errors, and output was not skipped`

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>([
  ['build', runBuild],
  ['explain', runExplain],
])

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args
  if (name === undefined) {
    console.error(HELP)
    return 1
  }
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag))
  const asksVersion = has('--version') || (has('-v') && !has('-b', '--build'))
  if (has('-h', '--help') || asksVersion) {
    console.log(has('-h', '--help') ? HELP : manifest().version)
    return 0
  }
  const command = COMMANDS.get(name)
  if (command) return command(rest)
  const hint = suggest(name, COMMANDS.keys()) || ' The commands are "build" and "explain".'
  throw new Refusal(`Unknown command ${show(name)}.${hint}`)
}

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  note(reasonOf(error))
  process.exitCode = 1
}
