// The compiler's text, as statements.
import type * as ts from 'typescript'
import type { TypeScript } from './typescript.ts'

const NOWHERE = { pos: -1, end: -1 }

/** Parses statements, and cuts their ties to their text, as if a factory had made them. */
export function statementsFor(ts: TypeScript, text: string): readonly ts.Statement[] {
  function detach(node: ts.Node): void {
    const flags = (node.flags & ts.NodeFlags.BlockScoped) | ts.NodeFlags.Synthesized
    ts.setTextRange(Object.assign(node, { flags }), NOWHERE)
    if (ts.isIfStatement(node) && !ts.isBlock(node.thenStatement)) {
      ts.setEmitFlags(node, ts.EmitFlags.SingleLine)
    }
    ts.forEachChild(node, detach, (list) => ts.setTextRange(list, NOWHERE).forEach(detach))
  }
  const { statements } = ts.createSourceFile('guards.js', text, ts.ScriptTarget.Latest)
  statements.forEach(detach)
  return statements
}

/** A function whose last statement ends in a semicolon. */
const FUNCTION = /^function (\w+)\((.*)\) \{\n {2}([^]*);\n\}$/

/**
 * To parse, visit and print the guards would take longer than all the rest of the plugin. They are
 * ES2015 and import nothing by name, so from that target up there is nothing to change in them,
 * and each body goes to the printer as the text of one identifier.
 */
export function declarationsFor(
  ts: TypeScript,
  declarations: string[],
  { target = ts.ScriptTarget.ES5, newLine }: ts.CompilerOptions,
): readonly ts.Statement[] {
  if (target < ts.ScriptTarget.ES2015) return statementsFor(ts, declarations.join('\n'))
  const { factory } = ts
  const lineEnd = newLine === ts.NewLineKind.CarriageReturnLineFeed ? '\r\n' : '\n'
  return declarations.flatMap((text) => {
    const [, name, list, body] = FUNCTION.exec(text) ?? []
    if (body === undefined) return statementsFor(ts, text)
    const parameters = (list ? list.split(', ') : []).map((one) =>
      factory.createParameterDeclaration(undefined, undefined, one),
    )
    // TypeScript indents by four.
    const code = factory.createIdentifier(body.replace(/\n( *)/g, `${lineEnd}$1$1`))
    const block = factory.createBlock([factory.createExpressionStatement(code)], true)
    return factory.createFunctionDeclaration(
      undefined,
      undefined,
      name,
      undefined,
      parameters,
      undefined,
      block,
    )
  })
}
