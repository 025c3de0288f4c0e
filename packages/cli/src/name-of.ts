import { relative } from 'node:path'

/** A file as a message names it: in quotes, and from the working folder. */
export function nameOf(path: string): string {
  return `"${relative('', path)}"`
}
