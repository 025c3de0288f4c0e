// What `explain` spells alike in words and in a type.
import { escape, type Node } from '../../runtime/src/tooling.ts'

export const IDENTIFIER = /^[\p{IDS}$_][\p{IDC}$]*$/u

export function quote(text: string): string {
  return escape(JSON.stringify(text))
}

export function keyText(key: string): string {
  return IDENTIFIER.test(key) ? key : quote(key)
}

/** Whether only its name can be shown: it is a recursion, or a value that no text tells. */
export function isNamed(node: Node): boolean {
  return node.form === 'reference' && (!!node.descends || node.target().form === 'custom')
}
