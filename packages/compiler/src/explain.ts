// What the `explain` command and the playground show for a text. It needs no host and no Node.
import { errorFor, parseExpression, parseSignature } from '../../runtime/src/tooling.ts'
import { resolveAssertion, resolveSignature } from '../../runtime/src/tooling.ts'
import type {
  ExpressionError,
  Finding,
  Node,
  Parsed,
  Resolver,
  Signature,
} from '../../runtime/src/tooling.ts'
import { join, js, type Code } from './code.ts'
import { assertEntry, parseEntry } from './emit/entries.ts'
import { Scope, type Names } from './emit/scope.ts'
import { signatureWrapper } from './emit/wrappers.ts'
import { givenFor } from './explain-given.ts'
import { operandsIn } from './link/calls.ts'
import { needsFrame } from './link/open.ts'
import { numberedNames } from './names.ts'
import { parameterOf, treesOf } from './operand.ts'
import { resolveAhead } from './read/resolution.ts'
import { typeText } from './type-text.ts'
import { signatureWords, wordsFor } from './words.ts'

export interface Explanation {
  ok: true
  words: string
  type: string
  /** What `t` is compiled to; for a signature `fnTyper`, and for a text that converts `parse`. */
  guard: string
  isParser: boolean
}

interface Mistakes {
  ok: false
  /** In the order of the text, each with the expression or the definition that it is in. */
  mistakes: (ExpressionError & { text: string })[]
}

/** Names for a file that has nothing else in it, and imports each helper under its own name. */
export function plainNames(): Names {
  return { declares: () => false, helper: (name) => name, uniqueName: numberedNames(() => false) }
}

/** The code that `emit` declares, given the parameters for the placeholders in the trees. */
function guardText(trees: Node[], emit: (scope: Scope, operands: Code[]) => unknown): string {
  const scope = new Scope(plainNames())
  const operands = [...new Set(trees.flatMap(operandsIn))].map(parameterOf)
  operands.sort((a, b) => a.text.localeCompare(b.text, 'en', { numeric: true }))
  const isFramed = trees.some((tree) => needsFrame(tree) || (tree.parses && operands.length > 0))
  emit(isFramed ? scope.frame() : scope, operands)
  return join(scope.declarations, '\n').text
}

function explainNode(node: Node, isParser: boolean): Explanation {
  return {
    ok: true,
    isParser,
    words: wordsFor(node),
    type: typeText(node),
    guard: guardText([node], (scope, operands) =>
      isParser
        ? parseEntry({ scope, node, operands })
        : assertEntry({ scope, node, operands }, [js`label`, ...operands]),
    ),
  }
}

function explainSignature(signature: Signature): Explanation {
  const { members, rest, result } = signature
  const takesAny = members.length === 0 && !rest
  const args = takesAny ? 'unknown[]' : typeText({ form: 'tuple', members, rest })
  return {
    ok: true,
    isParser: false,
    words: signatureWords(signature),
    type: `(...args: ${args}) => ${result ? typeText(result) : 'unknown'}`,
    guard: guardText(treesOf(signature), (scope, operands) =>
      signatureWrapper(scope, signature, operands),
    ),
  }
}

/** Whether a text has a form that only a parser can have. */
function converts(text: string): boolean {
  const findings: Finding[] = []
  resolveAssertion(text, [], { report: (finding) => findings.push(finding) })
  return findings.some(({ code }) => code === 'misplaced-conversion')
}

/**
 * Explains an expression or a signature, whichever reads further into the text. Each `$` is taken
 * for a predicate, or after `instanceof` for a class, and they are called `$1`, `$2` and so on. A
 * name is one of the `definitions`, which are expressions or numbers, or else taken for an import.
 */
export function explain(
  text: string,
  definitions: Record<string, string> = {},
  asParser = false,
): Explanation | Mistakes {
  const reachOf = ({ stoppedAt = Infinity }: Parsed<unknown>): number => stoppedAt
  const [expression, signature] = [parseExpression(text), parseSignature(text)]
  const isSignature = reachOf(signature) > reachOf(expression)
  const isParser =
    !isSignature && (asParser || [text, ...Object.values(definitions)].some(converts))
  const findings: Finding[] = []
  const { result, obstacle } = resolveAhead(
    ({ meanings, report, converter }): Signature => {
      const resolver: Resolver = {
        meanings,
        converter,
        report(finding) {
          findings.push(finding)
          report!(finding)
        },
      }
      const given = givenFor(isSignature ? signature : expression, definitions, resolver)
      if (isSignature) return resolveSignature(text, given, resolver)
      return { members: [resolveAssertion(text, given, resolver)] }
    },
    treesOf,
    isParser,
  )
  if (result)
    return isSignature ? explainSignature(result) : explainNode(result.members[0]!, isParser)
  if (obstacle && findings.length === 0) {
    findings.push({ code: 'invalid-derivation', hint: ' Expected known keys.', site: [text, 0] })
  }
  const mistakes = findings.map((one) =>
    Object.assign(errorFor(one), { text: one.site?.[0] ?? text }),
  )
  return { ok: false, mistakes }
}
