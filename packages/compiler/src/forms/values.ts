// The forms that check one value: `t`, `is`, `validate` and `parse`.
import { ExpressionError, labelOf, resolveAssertion } from '../../../runtime/src/tooling.ts'
import type { Node } from '../../../runtime/src/tooling.ts'
import { js, type Code } from '../code.ts'
import { assertEntry, isEntry, parseEntry, validateEntry, type Checked } from '../emit/entries.ts'
import type { Output } from '../host.ts'
import { call as callOf, string } from '../output.ts'
import { fold } from '../read/fold.ts'
import { sourceLabel } from '../read/label.ts'
import type { Call, Reading } from './call.ts'

/** Emits the code for a call that was read. None where the call cannot be compiled. */
export type Emit<N> = (() => Output<N>) | undefined

export const ASSERTION: Reading<Node> = { resolve: resolveAssertion, treesOf: (node) => [node] }

function readLabel<N>(call: Call<N>): () => Output<N> {
  const { host, scope } = call.file
  const [value, , name] = call.args
  const constant = name === undefined ? { value: undefined } : fold(host, name)
  if (!constant) return () => callOf(scope.helper('labelOf'), [call.keep(2)])
  let label = value === undefined ? undefined : sourceLabel(host, value)
  try {
    label = labelOf(constant.value === undefined ? label : constant.value)
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error
    call.report(error, name!)
  }
  return () => string(label!)
}

export function readT<N>(call: Call<N>): Emit<N> {
  const assertion = call.read(1)
  // The guard takes its arguments in the order that they were written, the label among them.
  const count = call.reader.operands.size
  const node = call.resolve(ASSERTION, assertion, call.readFrom(3))
  const label = assertion && readLabel(call)
  if (!node || !call.isStatic) return undefined
  return () => {
    const [early, late] = [call.operands(0, count), call.operands(count)]
    const checked = {
      scope: call.scope(),
      node,
      operands: [...early.parameters, ...late.parameters],
    }
    const guard = assertEntry(checked, [...early.parameters, js`label`, ...late.parameters])
    return callOf(guard, [call.keep(0), ...early.outputs, label!(), ...late.outputs])
  }
}

function readQuestion<N>(
  call: Call<N>,
  entryFor: (checked: Checked) => Code,
  reading = ASSERTION,
): Emit<N> {
  const node = call.resolve(reading, call.read(1), call.readFrom(2))
  if (!node || !call.isStatic) return undefined
  return () => {
    const { parameters, outputs } = call.operands()
    // Nothing passes operands on from one function of a parser to the next.
    const scope = call.scope(call.needsFrame || (!!reading.isParser && parameters.length > 0))
    const entry = entryFor({ scope, node, operands: parameters })
    return callOf(entry, [call.keep(0), ...outputs])
  }
}

export function readIs<N>(call: Call<N>): Emit<N> {
  return readQuestion(call, isEntry)
}

export function readParse<N>(call: Call<N>): Emit<N> {
  return readQuestion(call, parseEntry, { ...ASSERTION, isParser: true })
}

export function readValidate<N>(call: Call<N>): Emit<N> {
  return readQuestion(call, validateEntry)
}
