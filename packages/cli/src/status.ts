import { escape } from '../../runtime/src/tooling.ts'

/** A line about the work, in tsc's form, which editors and task runners match. */
export function status(text: string): void {
  // Some versions of Node put a narrow space before "AM".
  const time = new Date().toLocaleTimeString().replace(/\u202f/g, ' ')
  console.log(`${time} - ${escape(text)}\n`)
}
