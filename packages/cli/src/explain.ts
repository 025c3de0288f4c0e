import { explain } from '../../compiler/src/explain.ts'
import type { ExpressionError } from '../../runtime/src/tooling.ts'
import { caretUnder } from './caret.ts'
import { Refusal } from './refusal.ts'

function section(title: string, text: string): string {
  return `${title}:\n${text.replace(/^(?=.)/gm, '  ')}`
}

function reportOf({ message, code, offset, text }: ExpressionError & { text: string }): string {
  const isOfPlaceholder = code === 'unexpected-members' && /\$\s*$/.test(text.slice(0, offset))
  const hint = isOfPlaceholder
    ? ' Write the name of the container in place of "$".'
    : code === 'invalid-derivation'
      ? ` A name is defined by one more argument, as in User='{name: s}'.`
      : ''
  return [`${message}${hint} [tersetype/${code}]`, ...caretUnder(text, offset)].join('\n  ')
}

/** `tersetype explain <expression> [Name=expression...]`. Gives the exit code. */
export function runExplain(args: string[]): number {
  // There are no options: `-1` and `-> n` are texts to explain.
  const [text, ...more] = args[0] === '--' ? args.slice(1) : args
  const definitions = more.map((one) => /^([\p{IDS}_]\p{IDC}*)=(.*)$/su.exec(one)?.slice(1))
  if (text === undefined || definitions.includes(undefined)) {
    throw new Refusal(`explain takes one expression, in quotes: tersetype explain 'a<s|n>'`)
  }
  const result = explain(text, Object.fromEntries(definitions as string[][]))
  if (!result.ok) {
    console.error(result.mistakes.map((one) => reportOf(one)).join('\n'))
    return 1
  }
  const { words, type, guard } = result
  const sections = [section('Accepts', words), section('Type', type), section('Guard', guard)]
  console.log(sections.join('\n\n'))
  return 0
}
