// Answers each state twice: with the explanation, and then with the verdict, which may never come.
import { explain, type Explanation } from '../../packages/compiler/src/explain.ts'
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
  mistakes: Mistake[]
}

export type Answer = { reading: Reading } | { verdict: Verdict }

const send: (answer: Answer) => void = (answer) => postMessage(answer)

addEventListener('message', ({ data: state }: MessageEvent<State>) => {
  const result = explain(state.expression)
  if (result.ok) {
    send({ reading: { explanation: result, mistakes: [] } })
    send({ verdict: verdictFor(state) })
  } else {
    const mistakes = result.mistakes.map(({ code, message, offset }) => ({ code, message, offset }))
    send({ reading: { mistakes } })
    send({ verdict: noVerdict('the expression has a mistake.') })
  }
})
