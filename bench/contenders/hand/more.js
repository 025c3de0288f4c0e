import { COLOURS } from '../../workloads/colours.js'
import { fail } from './five.js'

export { isOrder as isFailing } from './five.js'

// Not imported: V8 inlines a module's own constants more cheaply.
const isObject = (v) => typeof v === 'object' && v !== null && !Array.isArray(v)

function isEvent(v) {
  switch (v.type) {
    case 'click':
      return typeof v.x === 'number' && typeof v.y === 'number'
    case 'key':
      return typeof v.key === 'string' && typeof v.shift === 'boolean'
    case 'scroll':
      return typeof v.top === 'number'
    case 'resize':
      return typeof v.width === 'number' && typeof v.height === 'number'
    case 'focus':
      return typeof v.target === 'string'
    case 'input':
      return typeof v.target === 'string' && typeof v.value === 'string'
    case 'load':
      return typeof v.url === 'string' && typeof v.ms === 'number'
    case 'error':
      return typeof v.message === 'string' && typeof v.fatal === 'boolean'
    default:
      return false
  }
}

export const tagged = (v) => (isObject(v) && isEvent(v) ? v : fail('an event'))

const colours = new Set(COLOURS)

export const literals = (v) => (colours.has(v) ? v : fail('a colour'))

export function exact(v) {
  const valid =
    isObject(v) &&
    typeof v.id === 'number' &&
    typeof v.name === 'string' &&
    typeof v.email === 'string' &&
    typeof v.admin === 'boolean' &&
    typeof v.score === 'number'
  if (!valid) fail('a user')
  for (const key in v) {
    if (key === 'id' || key === 'name' || key === 'email' || key === 'admin') continue
    if (key !== 'score' && Object.hasOwn(v, key)) fail('no other key')
  }
  return v
}

export function wideExact(v) {
  const valid =
    isObject(v) &&
    typeof v.id === 'number' &&
    typeof v.owner === 'number' &&
    typeof v.group === 'number' &&
    typeof v.size === 'number' &&
    typeof v.links === 'number' &&
    typeof v.mode === 'number' &&
    typeof v.blocks === 'number' &&
    typeof v.device === 'number' &&
    typeof v.read === 'number' &&
    typeof v.written === 'number' &&
    typeof v.created === 'number' &&
    typeof v.flags === 'number'
  if (!valid || Object.keys(v).length !== 12) fail('just these 12 numbers')
  return v
}

export function strings(v) {
  if (!Array.isArray(v)) fail('an array')
  for (let i = 0; i < v.length; i++) if (typeof v[i] !== 'string') fail('a string')
  return v
}

export function tuple(v) {
  const valid =
    Array.isArray(v) &&
    v.length === 4 &&
    typeof v[0] === 'string' &&
    typeof v[1] === 'number' &&
    typeof v[2] === 'number' &&
    typeof v[3] === 'boolean'
  return valid ? v : fail('a point')
}

export function pairs(v) {
  if (!Array.isArray(v)) fail('an array')
  for (let i = 0; i < v.length; i++) {
    const pair = v[i]
    if (!Array.isArray(pair) || pair.length !== 2) fail('a pair')
    if (typeof pair[0] !== 'string' || typeof pair[1] !== 'number') fail('a name and a count')
  }
  return v
}

const isWithin = (v, limit) => typeof v === 'number' && v >= -limit && v <= limit

export function points(v) {
  if (!Array.isArray(v)) fail('an array')
  for (let i = 0; i < v.length; i++) {
    const point = v[i]
    if (!Array.isArray(point) || point.length !== 2) fail('a pair')
    if (!isWithin(point[0], 90) || !isWithin(point[1], 180)) fail('a place')
  }
  return v
}

export function map(v) {
  if (!(v instanceof Map)) fail('a Map')
  for (const [key, value] of v) {
    if (typeof key !== 'string' || typeof value !== 'number') fail('strings to numbers')
  }
  return v
}

export function set(v) {
  if (!(v instanceof Set)) fail('a Set')
  for (const member of v) if (typeof member !== 'string') fail('a string')
  return v
}

const isText = (v, min, max) => typeof v === 'string' && v.length >= min && v.length <= max

export function lengths(v) {
  if (!isObject(v) || !isText(v.title, 1, 80) || !isText(v.country, 2, 2)) fail('a post')
  const { tags } = v
  if (!Array.isArray(tags) || tags.length < 1 || tags.length > 5) fail('1 to 5 tags')
  for (let i = 0; i < tags.length; i++) if (!isText(tags[i], 1, 20)) fail('a tag')
  return v
}

export function nested(v) {
  if (!Array.isArray(v)) fail('an array')
  for (let i = 0; i < v.length; i++) {
    const row = v[i]
    if (!Array.isArray(row)) fail('a row')
    for (let j = 0; j < row.length; j++) if (typeof row[j] !== 'number') fail('a number')
  }
  return v
}

export function polymorphic(v) {
  const valid =
    isObject(v) &&
    typeof v.id === 'number' &&
    typeof v.name === 'string' &&
    typeof v.active === 'boolean'
  return valid ? v : fail('a row')
}
