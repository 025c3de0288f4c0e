import { t } from 'tersetype'

export class Example {
  age: number
  mixed: (string | number)[]
  words: string[]
  store: Map<unknown, RegExp>
  a: boolean

  constructor(age: unknown, mixed: unknown, words: unknown, store: unknown, opts: unknown = {}) {
    this.age = t(age, 'n', 'age')
    this.mixed = t(mixed, 'a<s|n>', 'mixed')
    this.store = t(store, 'map<fn:re>', 'store')
    this.words = t(words, 'a < /^[a-z]+$/ >', 'words')
    this.words = t(words, 'a<$>', 'words', /^[a-z]+$/)
    const { a = false } = t(opts, 'o<bool>', 'opts')
    this.a = a
  }
}
