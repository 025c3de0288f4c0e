/**
 * A node of an ESTree with TypeScript, JSX or Flow in it, or of Babel's dialect of that. These are
 * the fields that are read. Which of them a node has depends on its `type`.
 */
export interface Node {
  type: string
  start?: number | null
  end?: number | null

  name: string
  value: unknown
  regex?: { pattern: string; flags: string }
  pattern: string
  flags: string
  operator: string
  kind: string
  importKind?: string | null
  exportKind?: string | null
  directive?: string | null

  async?: boolean
  computed?: boolean
  declare?: boolean
  generator?: boolean
  global?: boolean
  isExport?: boolean
  method?: boolean
  optional?: boolean
  shorthand?: boolean
  static?: boolean

  argument: Node
  body?: Node | Node[] | null
  callee: Node
  declaration?: Node | null
  discriminant: Node
  expression: Node
  id?: Node | null
  imported: Node
  init?: Node | null
  initializer?: Node | null
  key: Node
  left: Node
  local: Node
  moduleReference: Node
  object: Node
  param?: Node | null
  parameter: Node
  property: Node
  quasi: Node
  right: Node
  source?: Node | null
  superClass?: Node | null
  tag: Node
  typeAnnotation?: Node | null
  typeName?: Node

  arguments: Node[]
  consequent: Node[]
  decorators?: Node[] | null
  directives?: Node[]
  elements: (Node | null)[]
  expressions: Node[]
  members: Node[]
  params: Node[]
  properties: Node[]
  quasis: Node[]
  specifiers: Node[]
}

/** The text of a key that is not computed. */
export function keyText(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  if (key.type === 'PrivateName') return `#${key.id!.name}`
  return typeof key.value === 'string' || typeof key.value === 'number' ? `${key.value}` : undefined
}

/** A property with a value, in an object or a pattern. */
export function isProperty({ type, kind, method }: Node): boolean {
  return type === 'ObjectProperty' || (type === 'Property' && kind === 'init' && !method)
}

/** The function of a method. Babel has one node for both, and ESTree two. */
export function functionOf(member: Node): Node | undefined {
  if (/^(Class|ClassPrivate|Object|TSDeclare)Method$/.test(member.type)) return member
  const isMethod = member.type === 'Property' ? !isProperty(member) : /MethodDef/.test(member.type)
  return isMethod ? (member.value as Node) : undefined
}
