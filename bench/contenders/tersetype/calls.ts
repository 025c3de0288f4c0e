import { fnTyper } from 'tersetype'
import { t } from 'tersetype/decorator'

type Arguments = [name: string, rank: number, tags: string[]]

class Index {
  @t('s', 'n', 'a<s>')
  add(name: string, rank: number, tags: string[]): number {
    return name.length + rank + tags.length
  }
}

@t('s', 'n', 'a<s>')
class Entry {
  declare name: string
  declare rank: number
  declare tags: string[]

  constructor(name: string, rank: number, tags: string[]) {
    this.name = name
    this.rank = rank
    this.tags = tags
  }
}

const weigh = fnTyper('s, n, a<s> -> n', (name, rank, tags) => name.length + rank + tags.length)
const sum = fnTyper('n, n -> n', (a, b) => a + b)

const index = new Index()

// Results are kept, or V8 would drop the work that makes them.
const kept: { number: number; entry?: Entry } = { number: 0, entry: undefined }

export const method = (args: Arguments): number =>
  (kept.number = index.add(args[0], args[1], args[2]))
export const construct = (args: Arguments): Entry =>
  (kept.entry = new Entry(args[0], args[1], args[2]))
export const typed = (args: Arguments): number => (kept.number = weigh(args[0], args[1], args[2]))
export const add = (args: [number, number]): number => (kept.number = sum(args[0], args[1]))
