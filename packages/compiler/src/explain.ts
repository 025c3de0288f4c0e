// What the `explain` command and the playground show for a text. It needs no host and no Node.
import {
  escape,
  parseAssertion,
  parseSignature,
  type ExpressionError,
  type Node,
  type Signature,
} from '../../runtime/src/tooling.ts'
import { attempt } from './attempt.ts'
import { join, js, type Code } from './code.ts'
import { assertGuard } from './emit/guards.ts'
import { Scope, type Names } from './emit/scope.ts'
import { signatureWrapper } from './emit/wrappers.ts'
import { numberedNames } from './names.ts'
import { markTitle, operand, parametersFor, treesOf, usesIn } from './operand.ts'
import { typeText } from './type-text.ts'
import { signatureWords, wordsFor } from './words.ts'

export interface Explanation {
  ok: true
  words: string
  type: string
  /** What `t` is compiled to, or for a signature `fnTyper`. */
  guard: string
}

interface Mistakes {
  ok: false
  /** In the order of the text. */
  mistakes: ExpressionError[]
}

/** Names for a file that has nothing else in it, and imports each helper under its own name. */
export function plainNames(): Names {
  return { declares: () => false, helper: (name) => name, uniqueName: numberedNames(() => false) }
}

/** The code that `emit` declares, given the parameters for the placeholders in the trees. */
function guardText(trees: Node[], emit: (scope: Scope, operands: Code[]) => unknown): string {
  trees.flatMap(usesIn).forEach(markTitle)
  const scope = new Scope(plainNames())
  emit(scope, parametersFor({ form: 'all', members: trees }))
  return join(scope.declarations, '\n').text
}

function explainNode(node: Node): Explanation {
  return {
    ok: true,
    words: wordsFor(node),
    type: typeText(node),
    guard: guardText([node], (scope, rest) => assertGuard(scope, node, [js`label`, ...rest])),
  }
}

function explainSignature(signature: Signature): Explanation {
  const { members, rest, result } = signature
  const takesAny = members.length === 0 && !rest
  const args = takesAny ? 'unknown[]' : typeText({ form: 'tuple', members, rest })
  return {
    ok: true,
    words: signatureWords(signature),
    type: `(...args: ${args}) => ${result ? typeText(result) : 'unknown'}`,
    guard: guardText(treesOf(signature), (scope, operands) =>
      signatureWrapper(scope, signature, operands),
    ),
  }
}

/**
 * Explains an expression or a signature, whichever reads further into the text. Each `$` is taken
 * for a predicate, or after `instanceof` for a class, and they are called `$1`, `$2` and so on.
 */
export function explain(text: string): Explanation | Mistakes {
  const placeholders = (text.match(/\$/g) ?? []).map((_, i) => operand(i, 'predicate'))
  const expression = attempt((report) => parseAssertion(text, placeholders, report))
  const signature = attempt((report) => parseSignature(text, placeholders, report))
  const { mistakes } = signature.reach > expression.reach ? signature : expression
  if (mistakes.length > 0) return { ok: false, mistakes }
  return expression.result ? explainNode(expression.result) : explainSignature(signature.result!)
}

/** How much of a long line is shown on each side of a mistake. */
const CONTEXT = 50

/** The columns that a text takes in a terminal: two for CJK and emoji, none for an accent. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hang}\p{EPres}\u3000-\u30ff\uff01-\uff60]/u
  let width = 0
  for (const { segment } of new Intl.Segmenter().segment(text)) width += wide.test(segment) ? 2 : 1
  return width
}

/** The line of a text that has an offset in it, and under it a line with a caret at that place. */
export function caretUnder(text: string, offset: number): [line: string, caret: string] {
  const shown = (characters: string[]): string => escape(characters.join('').replace(/\t/g, ' '))
  const before = [
    ...text
      .slice(0, offset)
      .split(/[\r\n]/)
      .at(-1)!,
  ]
  const after = [...text.slice(offset).split(/[\r\n]/)[0]!]
  const left = (before.length > CONTEXT ? '...' : '') + shown(before.slice(-CONTEXT))
  const right = shown(after.slice(0, CONTEXT)) + (after.length > CONTEXT ? '...' : '')
  return [left + right, ' '.repeat(widthOf(left)) + '^']
}
