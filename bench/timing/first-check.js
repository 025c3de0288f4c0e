// Prints the milliseconds from importing a module of checks to having run each named one once.
import { pathToFileURL } from 'node:url'
import { five } from '../workloads/five.js'

const [path, ...names] = process.argv.slice(2)
const jobs = five
  .filter(({ name }) => names.includes(name))
  .map(({ name, make }) => [name, make(0)])

const start = performance.now()
const checks = await import(pathToFileURL(path).href)
for (const [name, value] of jobs) checks[name](value)
console.log(String(performance.now() - start))
