// Answers each state twice: with the explanation, and then with the verdict, which may never come.
import { explain, type Explanation } from '../../packages/compiler/src/explain.ts'
import { ExpressionError } from '../../packages/runtime/src/index.ts'
import { documentOf } from './declarations.ts'
import { jsonSchemaText, schemaFor } from './schema.ts'
import type { State } from './state.ts'
import { noVerdict, verdictFor, type Verdict } from './verdict.ts'

/** An error loses its own fields on the way out of a worker. */
export interface Mistake {
  code: string
  message: string
  offset: number
}

export interface Reading {
  explanation?: Explanation
  jsonSchema?: string
  mistakes: Mistake[]
}

export type Answer = { reading: Reading } | { verdict: Verdict }

const send: (answer: Answer) => void = (answer) => postMessage(answer)

function read(state: State): [Reading, () => Verdict] {
  const document = documentOf(state.expression)
  const { declarations, subject } = document
  const definitions = Object.fromEntries(declarations.map(({ name, text }) => [name, text]))
  const explanation = explain(subject, definitions, state.parses)
  if (!explanation.ok) {
    const mistakes = explanation.mistakes.map(({ code, message, offset, text }) => {
      const declaration = declarations.find((one) => one.text === text)
      return { code, message, offset: declaration?.offsetOf(offset) ?? offset }
    })
    return [{ mistakes }, (): Verdict => noVerdict('the expression has a mistake.')]
  }
  try {
    const schema = schemaFor(document, explanation.isParser)
    const reading = { explanation, jsonSchema: jsonSchemaText(schema), mistakes: [] }
    return [reading, (): Verdict => verdictFor(schema, state)]
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error
    const reason = 'a signature or a placeholder needs code, and a name its declaration.'
    return [
      { explanation, jsonSchema: `None: ${reason}`, mistakes: [] },
      (): Verdict => noVerdict(reason),
    ]
  }
}

addEventListener('message', ({ data: state }: MessageEvent<State>) => {
  const [reading, judge] = read(state)
  send({ reading })
  send({ verdict: judge() })
})
