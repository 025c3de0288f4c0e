import { functionOf, type Node } from './node.ts'

/** Fields that hold no code, and those that only ever hold a name that is no variable's. */
const SKIPPED = new Set([
  ...['type', 'start', 'end', 'loc', 'range', 'extra', 'parent', 'hashbang', 'interpreter'],
  ...['comments', 'leadingComments', 'innerComments', 'trailingComments', 'tokens'],
  ...['label', 'meta', 'imported', 'exported', 'attributes', 'assertions'],
])

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string'
}

function isMereName(parent: Node, field: string, child: Node): boolean {
  if (child.type !== 'Identifier' && child.type !== 'JSXIdentifier') return false
  if (field === 'key' || field === 'property') return !parent.computed
  if (field === 'id')
    return parent.type === 'TSEnumMember' || parent.type === 'QualifiedTypeIdentifier'
  return field === 'right' ? parent.type === 'TSQualifiedName' : parent.type === 'JSXAttribute'
}

function collect(node: Node, children: Node[]): void {
  for (const field in node) {
    const value: unknown = node[field as keyof Node]
    if (typeof value !== 'object' || value === null) continue
    if (SKIPPED.has(field) && !(field === 'attributes' && node.type === 'JSXOpeningElement'))
      continue
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item)
    } else if (!isNode(value) || isMereName(node, field, value)) continue
    // Members stand right below their class, and parameters below their method.
    else if (value.type === 'ClassBody' || (field === 'value' && functionOf(node) === value)) {
      collect(value, children)
    } else children.push(value)
  }
}

/** A decorator may stand ahead of the `export` of its class, or of its parameter's own span. */
export function startOf(node: Node): number | undefined {
  const first = (node.declaration ?? node).decorators?.[0]?.start
  const start = node.start ?? undefined
  return first != null && start !== undefined && first < start ? first : start
}

export function childrenOf(node: Node): Node[] {
  // `export { a } from` names nothing of this file.
  if (node.type === 'ExportNamedDeclaration' && node.source) return [node.source]
  const children: Node[] = []
  collect(node, children)
  let isSorted = true
  for (let i = 0; i < children.length; i++) {
    const start = children[i]!.start
    // Where a plugin has put a node, the order of the list is all that there is.
    if (start == null) return children
    if (i > 0 && start < children[i - 1]!.start!) isSorted = false
  }
  // Only fields can be out of order. A list of statements is as its maker meant it.
  if (isSorted || Array.isArray(node.body)) return children
  return children.sort((a, b) => a.start! - b.start!)
}

export function itemsOf(node: Node): readonly Node[] {
  if (node.type === 'SwitchCase') return node.consequent
  const { body, directives } = node
  if (Array.isArray(body)) return directives?.length ? [...directives, ...body] : body
  return body?.type === 'ClassBody' ? itemsOf(body) : []
}
