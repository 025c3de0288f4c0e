#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { escape, ExpressionError, show, suggest } from '../../runtime/src/tooling.ts'
import { runBuild } from './build.ts'
import { runExplain } from './explain.ts'
import { Refusal } from './refusal.ts'

const HELP = `Usage: tersetype <command>

Commands:
  build [-p <path>]     Build a project as tsc does, with its checks compiled
  explain <expression>  Print an expression or a signature in words, its type and its guard

Options:
  -p, --project <path>  The tsconfig file, or its folder (default: the nearest tsconfig.json)
  -h, --help            Print this text
  -v, --version         Print the version of tersetype

Exit codes:
  0  No errors
  1  Errors, and output was skipped
  2  Errors, and output was not skipped`

const COMMANDS = new Map<string, (args: string[]) => number | Promise<number>>([
  ['build', runBuild],
  ['explain', runExplain],
])

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args
  if (name === undefined) {
    console.error(HELP)
    return 1
  }
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag))
  if (has('-h', '--help', '-v', '--version')) {
    console.log(has('-h', '--help') ? HELP : version())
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
  if (!(error instanceof Refusal || error instanceof ExpressionError)) throw error
  console.error(`tersetype: ${escape(error.message)}`)
  process.exitCode = 1
}
