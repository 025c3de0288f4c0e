// A pattern can backtrack for hours, and may come from a stranger's link. So checks run in a
// worker, which can be stopped.
import type { State } from './state.ts'
import { noVerdict, type Verdict } from './verdict.ts'
import type { Answer, Reading } from './worker.ts'

const PATIENCE_SECONDS = 2

export interface Listener {
  onReading(reading: Reading): void
  onVerdict(verdict: Verdict): void
}

/** Checks one state at a time, and tells its listener only about the latest. */
export class Checker {
  readonly #listener: Listener
  #worker: Worker | undefined
  #isBusy = false
  #waiting: State | undefined
  #timer: number | undefined

  constructor(listener: Listener) {
    this.#listener = listener
  }

  check(state: State): void {
    this.#waiting = this.#isBusy ? state : undefined
    if (this.#isBusy) return
    this.#isBusy = true
    this.#worker ??= this.#start()
    this.#worker.postMessage(state)
  }

  #start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
      if ('verdict' in data) return this.#finish(data.verdict)
      if (!this.#waiting) this.#listener.onReading(data.reading)
      const reason = `the check was stopped after ${PATIENCE_SECONDS} seconds. A pattern may be backtracking.`
      this.#timer = setTimeout(() => this.#abandon(reason), PATIENCE_SECONDS * 1000)
    }
    worker.onerror = ({ message }): void => this.#abandon(message ?? 'worker.js did not load.')
    return worker
  }

  #abandon(reason: string): void {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#finish(noVerdict(reason))
  }

  #finish(verdict: Verdict): void {
    clearTimeout(this.#timer)
    this.#isBusy = false
    if (this.#waiting) this.check(this.#waiting)
    else this.#listener.onVerdict(verdict)
  }
}
