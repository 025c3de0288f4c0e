// Prints the milliseconds from importing a module of schemas to having checked one value with each.
import { pathToFileURL } from 'node:url'
import { cold } from '../workloads/cold.js'

const start = performance.now()
const { checks } = await import(pathToFileURL(process.argv[2]).href)
const passed = cold.filter(({ value }, i) => checks[i](value))
const ms = performance.now() - start

const spoil = (value) => ({ ...value, [Object.keys(value)[0]]: null })
if (passed.length < cold.length || cold.some(({ value }, i) => checks[i](spoil(value)))) {
  throw new Error(`${process.argv[2]} gives a wrong verdict`)
}
console.log(String(ms))
