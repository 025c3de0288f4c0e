import { fail } from './five.js'

class Index {
  add(name, rank, tags) {
    if (typeof name !== 'string') fail('a string')
    if (typeof rank !== 'number') fail('a number')
    if (!Array.isArray(tags)) fail('an array')
    for (let i = 0; i < tags.length; i++) if (typeof tags[i] !== 'string') fail('a string')
    return name.length + rank + tags.length
  }
}

class Entry {
  constructor(name, rank, tags) {
    if (typeof name !== 'string') fail('a string')
    if (typeof rank !== 'number') fail('a number')
    if (!Array.isArray(tags)) fail('an array')
    for (let i = 0; i < tags.length; i++) if (typeof tags[i] !== 'string') fail('a string')
    this.name = name
    this.rank = rank
    this.tags = tags
  }
}

function weigh(name, rank, tags) {
  if (typeof name !== 'string') fail('a string')
  if (typeof rank !== 'number') fail('a number')
  if (!Array.isArray(tags)) fail('an array')
  for (let i = 0; i < tags.length; i++) if (typeof tags[i] !== 'string') fail('a string')
  const weight = name.length + rank + tags.length
  return typeof weight === 'number' ? weight : fail('a number')
}

function sum(a, b) {
  if (typeof a !== 'number' || typeof b !== 'number') fail('a number')
  const total = a + b
  return typeof total === 'number' ? total : fail('a number')
}

const index = new Index()

// Results are kept, or V8 would drop the work that makes them.
const kept = { number: 0, entry: undefined }

export const method = (args) => (kept.number = index.add(args[0], args[1], args[2]))
export const construct = (args) => (kept.entry = new Entry(args[0], args[1], args[2]))
export const typed = (args) => (kept.number = weigh(args[0], args[1], args[2]))
export const add = (args) => (kept.number = sum(args[0], args[1]))
