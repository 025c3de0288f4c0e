// The forms that check one value: `t`, `is`, `validate` and `type`.
import {
  ExpressionError,
  labelOf,
  MAX_ISSUES,
  parseAssertion,
  type Node,
} from '../../../runtime/src/tooling.ts'
import { block, js, list, type Code } from '../code.ts'
import { assertGuard, faultsGuard, isGuard } from '../emit/guards.ts'
import type { Output } from '../host.ts'
import { call as callOf, kept, member, named, codeOf, string } from '../output.ts'
import { fold } from '../read/fold.ts'
import { sourceLabel } from '../read/label.ts'
import type { Call } from './call.ts'

/** Emits the code for a call that was read. None where the call cannot be compiled. */
export type Emit<N> = (() => Output<N>) | undefined

const itself = (node: Node): Node[] => [node]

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
  const node = call.parse(parseAssertion, itself, assertion, call.readFrom(3))
  const label = assertion && readLabel(call)
  if (!node || !call.isStatic) return undefined
  return () => {
    const [early, late] = [call.operands(0, count), call.operands(count)]
    const parameters = [...early.parameters, js`label`, ...late.parameters]
    const guard = assertGuard(call.file.scope, node, parameters)
    return callOf(guard, [call.keep(0), ...early.outputs, label!(), ...late.outputs])
  }
}

function readQuestion<N>(call: Call<N>, guardFor: (node: Node, operands: Code[]) => Code): Emit<N> {
  const node = call.parse(parseAssertion, itself, call.read(1), call.readFrom(2))
  if (!node || !call.isStatic) return undefined
  return () => {
    const { parameters, outputs } = call.operands()
    return callOf(guardFor(node, parameters), [call.keep(0), ...outputs])
  }
}

export function readIs<N>(call: Call<N>): Emit<N> {
  return readQuestion(call, (node, operands) => isGuard(call.file.scope, node, operands))
}

export function readValidate<N>(call: Call<N>): Emit<N> {
  const { scope } = call.file
  return readQuestion(call, (node, operands) =>
    scope.shared('validate', [node, operands], () => {
      const args = list([js`value`, js`${MAX_ISSUES}`, ...operands])
      const faults = js`${faultsGuard(scope, node, operands)}(${args})`
      return {
        parameters: [js`value`, ...operands],
        body: [js`return ${scope.helper('resultOf')}(value, ${faults});`],
      }
    }),
  )
}

/** A schema keeps its arguments, so that an expression that is parsed at run time can embed it. */
export function readType<N>(call: Call<N>): Emit<N> {
  const { scope } = call.file
  const assertion = call.read(0, named(js`assertion`))
  const placeholders = call.readFrom(1, (i) => member(named(js`placeholders`), i))
  const node = call.parse(parseAssertion, itself, assertion, placeholders)
  if (!node || !call.isStatic) return undefined
  return () => {
    const { parameters, outputs } = call.operands()
    const source = [call.keep(0), { is: 'array', items: call.args.slice(1).map(kept) } as const]
    const [is, faults] = [isGuard(scope, node, parameters), faultsGuard(scope, node, parameters)]
    const schemaOf = scope.helper('schemaOf')
    if (outputs.length === 0) return callOf(schemaOf, [named(is), named(faults), ...source], true)

    const operands = list(parameters)
    const make = scope.function('type', () => ({
      parameters: [js`assertion`, js`placeholders`],
      body: [
        ...outputs.map((output, i) => js`const ${parameters[i]!} = ${codeOf(output)};`),
        js`function is(value) ${block([js`return ${is}(value, ${operands});`])}`,
        js`function faults(value, room) ${block([js`return ${faults}(value, room, ${operands});`])}`,
        js`return ${schemaOf}(is, faults, assertion, placeholders);`,
      ],
    }))
    return callOf(make, source, true)
  }
}
