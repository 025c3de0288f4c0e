import type * as ts from 'typescript'

/** The copy of TypeScript that runs the build. */
export type TypeScript = typeof ts

/** One walk over a file. Nodes that an earlier transformer made have no `parent` of their own. */
export class Tree {
  readonly parents = new Map<ts.Node, ts.Node>()
  readonly identifiers = new Map<string, ts.Identifier[]>()
  /** In the order of the file, as are the next two. */
  readonly sites: (ts.CallExpression | ts.Decorator)[] = []
  readonly strings: ts.StringLiteralLike[] = []

  constructor(
    readonly ts: TypeScript,
    readonly file: ts.SourceFile,
  ) {
    // Not by recursion: a generated file can chain thousands of operators.
    const pending: ts.Node[] = [file]
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ts.isIdentifier(node)) {
        const namesakes = this.identifiers.get(node.text)
        if (namesakes) namesakes.push(node)
        else this.identifiers.set(node.text, [node])
      } else if (ts.isStringLiteralLike(node)) this.strings.push(node)
      else {
        if (ts.isCallExpression(node) || ts.isDecorator(node)) this.sites.push(node)
        const children: ts.Node[] = []
        ts.forEachChild(node, (child) => void children.push(child))
        for (const child of children.reverse()) {
          this.parents.set(child, node)
          pending.push(child)
        }
      }
    }
  }

  parentOf(node: ts.Node): ts.Node {
    return this.parents.get(node) ?? this.file
  }

  /** From the parent up to the file. */
  *ancestorsOf(node: ts.Node): Generator<ts.Node> {
    for (let at = this.parents.get(node); at; at = this.parents.get(at)) yield at
  }

  isInside(node: ts.Node, outer: ts.Node): boolean {
    return node === outer || [...this.ancestorsOf(node)].includes(outer)
  }
}
