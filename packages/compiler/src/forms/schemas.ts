// The forms that make schemas: `type` and `types`. A schema keeps its arguments, from which the
// operands of its guards are read.
import { resolveGroup, type Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import { dataCode } from '../emit/data.ts'
import { faultsGuard, homeOf, isGuard, wholeVerdict } from '../emit/guards.ts'
import type { Scope } from '../emit/scope.ts'
import { treeFunction } from '../emit/tree.ts'
import type { Output } from '../host.ts'
import { mayRecurse } from '../link/calls.ts'
import { call as callOf, codeOf, kept, member, named } from '../output.ts'
import type { Call, Reading } from './call.ts'
import { ASSERTION, type Emit } from './values.ts'

const GROUP: Reading<Map<string, Node>> = {
  resolve: resolveGroup,
  treesOf: (trees) => [...trees.values()],
}

/** The runtime's `Guards`. */
function guardsFor(scope: Scope, node: Node): [is: Code, check: Code, ...rest: Code[]] {
  const test = isGuard(scope, node)
  const rest = [faultsGuard(scope, node), treeFunction(scope, node)] as const
  if (!mayRecurse(node)) return [test, ...rest]
  const is = homeOf(scope, node).shared('passes', [[js`value`], node], () => ({
    parameters: [js`value`],
    body: [wholeVerdict(scope, node, test)],
  }))
  return [is, ...rest, test]
}

/** A function that takes the call's arguments, and returns what `make` makes in its frame. */
function maker<N>(
  call: Call<N>,
  hint: string,
  parameters: Code[],
  make: (frame: Scope) => Code,
): Code {
  return call.file.scope.function(hint, () => {
    const { parameters: names, outputs } = call.operands()
    const operands = outputs.map((output, i) => js`const ${names[i]!} = ${codeOf(output)};`)
    const frame = call.scope(true)
    const result = make(frame)
    return { parameters, body: [...operands, ...frame.declarations, js`return ${result};`] }
  })
}

export function readType<N>(call: Call<N>): Emit<N> {
  const { scope } = call.file
  const parameters = [js`assertion`, js`placeholders`] as const
  const assertion = call.read(0, (node) => call.reader.read(node, named(parameters[0])))
  const node = call.resolve(
    ASSERTION,
    assertion,
    call.readFrom(1, (i) => member(named(parameters[1]), i)),
  )
  if (!node || !call.isStatic) return undefined
  return () => {
    const source: Output<N>[] = [call.keep(0), { is: 'array', items: call.args.slice(1).map(kept) }]
    const schemaOf = scope.helper('schemaOf')
    if (call.operands().outputs.length === 0) {
      const guards = guardsFor(scope, node).map(named<N>)
      return callOf(schemaOf, guards.toSpliced(2, 0, ...source), true)
    }
    const make = maker(call, 'type', [...parameters], (frame) => {
      return js`${schemaOf}(${list(guardsFor(frame, node).toSpliced(2, 0, ...parameters))})`
    })
    return callOf(make, source, true)
  }
}

export function readTypes<N>(call: Call<N>): Emit<N> {
  const { scope } = call.file
  const [definitions, names] = [js`definitions`, js`names`]
  const group = call.read(0, (node) => call.reader.readDefinitions(node, named(definitions)))
  const trees = call.resolve(GROUP, group, call.readFrom(1, () => named(names)).slice(0, 1))
  if (!trees || !call.isStatic) return undefined
  return () => {
    const make = maker(call, 'types', [definitions, names], (frame) => {
      const guards = [...trees].map(([name, tree]) => [name, ...guardsFor(frame, tree)])
      return js`${scope.helper('groupOf')}(${definitions}, ${names}, ${dataCode(frame, guards)})`
    })
    return callOf(make, call.args.map(kept), true)
  }
}
