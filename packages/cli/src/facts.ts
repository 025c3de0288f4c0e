// What a build learnt from the disk. While every answer stays the same, so would its result.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { relative, resolve } from 'node:path'

export function hash(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 20)
}

/** The coarsest clock of a file system. A file that is younger could change and keep its times. */
const TICK = 2000

const hashes = new Map<string, { stamp: string; hash: string }>()

function hashOfFile(path: string): string {
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path)
  const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  const known = hashes.get(path)
  if (known?.stamp === stamp) return known.hash
  const isSettled = Date.now() - ctimeMs > TICK
  const found = hash(fs.readFileSync(path))
  if (isSettled) hashes.set(path, { stamp, hash: found })
  return found
}

const QUESTIONS = {
  text: hashOfFile,
  kind(path: string): string {
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    return !stats ? '' : stats.isDirectory() ? 'folder' : 'file'
  },
  target: (path: string): string => relative(path, fs.realpathSync(path)),
  entries: (path: string): string => hash(fs.readdirSync(path).sort().join('/')),
}

export type Question = keyof typeof QUESTIONS
export type Fact = [question: Question, path: string, answer: string]

export function ask(question: Question, path: string): string {
  try {
    return QUESTIONS[question](path)
  } catch {
    // To TypeScript too, what cannot be read is not there.
    return ''
  }
}

export function holds([question, path, answer]: Fact): boolean {
  return ask(question, path) === answer
}

export class Facts {
  readonly #all = new Map<string, Fact>()

  /** Called before TypeScript looks for itself, so a change in between counts as one after. */
  learn(question: Question, path: string): string {
    const key = `${question} ${path}`
    let fact = this.#all.get(key)
    if (!fact) this.#all.set(key, (fact = [question, resolve(path), ask(question, path)]))
    return fact[2]
  }

  list(): Fact[] {
    return [...this.#all.values()]
  }
}
