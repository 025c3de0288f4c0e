// The forms that make schemas and parsers. Each keeps its arguments, from which the operands of its
// guards are read.
import { resolveGroup, type Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import { dataCode } from '../emit/data.ts'
import { convertGuard, faultsGuard, homeOf, isGuard, wholeVerdict } from '../emit/guards.ts'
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

/** What the runtime's `parserFrom` takes. */
function convertersFor(scope: Scope, node: Node): Code[] {
  return [convertGuard(scope, node), treeFunction(scope, node)]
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

/** `type`, or `parser`. */
export function readSchema<N>(call: Call<N>, isParser: boolean): Emit<N> {
  const { scope } = call.file
  const parameters = [js`assertion`, js`placeholders`] as const
  const assertion = call.read(0, (node) => call.reader.read(node, named(parameters[0])))
  const given = call.readFrom(1, (i) => member(named(parameters[1]), i))
  const node = call.resolve({ ...ASSERTION, isParser }, assertion, given)
  if (!node || !call.isStatic) return undefined

  function made(where: Scope, source: Output<N>[]): Output<N> {
    if (!isParser) {
      const guards = guardsFor(where, node!).map(named<N>)
      return callOf(scope.helper('schemaOf'), guards.toSpliced(2, 0, ...source), true)
    }
    const items = convertersFor(where, node!).map(named<N>)
    return callOf(scope.helper('parserFrom'), [{ is: 'array', items }, ...source], true)
  }
  return () => {
    const source: Output<N>[] = [call.keep(0), { is: 'array', items: call.args.slice(1).map(kept) }]
    if (call.operands().outputs.length === 0) return made(scope, source)
    const make = maker(call, isParser ? 'parser' : 'type', [...parameters], (frame) =>
      codeOf(made(frame, parameters.map(named<N>))),
    )
    return callOf(make, source, true)
  }
}

/** `types`, or `parsers`. */
export function readGroup<N>(call: Call<N>, isParser: boolean): Emit<N> {
  const { scope } = call.file
  const [definitions, names] = [js`definitions`, js`names`]
  const group = call.read(0, (node) => call.reader.readDefinitions(node, named(definitions)))
  const given = call.readFrom(1, () => named(names)).slice(0, 1)
  const trees = call.resolve({ ...GROUP, isParser }, group, given)
  if (!trees || !call.isStatic) return undefined
  return () => {
    const make = maker(call, isParser ? 'parsers' : 'types', [definitions, names], (frame) => {
      const members = [...trees].map(([name, tree]) => [
        name,
        (isParser ? convertersFor : guardsFor)(frame, tree),
      ])
      const from = scope.helper(isParser ? 'parserFrom' : 'schemaFrom')
      return js`${scope.helper('groupOf')}(${list([from, definitions, names, dataCode(frame, members)])})`
    })
    return callOf(make, call.args.map(kept), true)
  }
}
