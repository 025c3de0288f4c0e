import { escape } from '../../runtime/src/tooling.ts'

/** How much of a long line is shown on each side of a mistake. */
const CONTEXT = 50

/** The columns that a text takes in a terminal: two for CJK and emoji, none for an accent. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hang}\p{EPres}\u3000-\u30ff\uff01-\uff60]/u
  let width = 0
  for (const { segment } of new Intl.Segmenter().segment(text)) width += wide.test(segment) ? 2 : 1
  return width
}

/** The line of a text that has an offset in it, and under it a line with a caret at that place. */
export function caretUnder(text: string, offset: number): [line: string, caret: string] {
  const shown = (characters: string[]): string => escape(characters.join('').replace(/\t/g, ' '))
  const before = [...text.slice(0, offset).replace(/^.*[\r\n]/s, '')]
  const after = [...text.slice(offset).replace(/[\r\n].*/s, '')]
  const left = (before.length > CONTEXT ? '...' : '') + shown(before.slice(-CONTEXT))
  const right = shown(after.slice(0, CONTEXT)) + (after.length > CONTEXT ? '...' : '')
  return [left + right, ' '.repeat(widthOf(left)) + '^']
}
