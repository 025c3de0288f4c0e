export function fail(expected) {
  throw new TypeError(`Expected ${expected}`)
}

const isObject = (v) => typeof v === 'object' && v !== null && !Array.isArray(v)

export function scalar(v) {
  if (typeof v !== 'string' && typeof v !== 'number') fail('a string or a number')
  return v
}

export function list(v) {
  if (!Array.isArray(v)) fail('an array')
  for (let i = 0; i < v.length; i++) {
    if (typeof v[i] !== 'string' && typeof v[i] !== 'number') fail('a string or a number')
  }
  return v
}

export function dict(v) {
  if (!isObject(v)) fail('an object')
  for (const key in v) {
    if (typeof v[key] !== 'boolean' && Object.hasOwn(v, key)) fail('a boolean')
  }
  return v
}

export function object(v) {
  const valid =
    isObject(v) &&
    typeof v.number === 'number' &&
    typeof v.negNumber === 'number' &&
    typeof v.maxNumber === 'number' &&
    typeof v.string === 'string' &&
    typeof v.longString === 'string' &&
    typeof v.boolean === 'boolean' &&
    isObject(v.deeplyNested) &&
    typeof v.deeplyNested.foo === 'string' &&
    typeof v.deeplyNested.num === 'number' &&
    typeof v.deeplyNested.bool === 'boolean'
  return valid ? v : fail('the object')
}

const SKU = /^[A-Z]{2}-\d{4}$/

export function isItem(item) {
  if (!isObject(item)) return false
  const { sku, qty, price } = item
  if (typeof sku !== 'string' || !SKU.test(sku)) return false
  return Number.isInteger(qty) && qty >= 1 && qty <= 99 && typeof price === 'number' && price >= 0
}

export function isOrder(v) {
  if (!isObject(v)) return false
  const { id, status, note, items } = v
  if (!Number.isInteger(id) || id < 1) return false
  if (status !== 'new' && status !== 'paid' && status !== 'sent') return false
  if (note !== undefined && typeof note !== 'string') return false
  if (!Array.isArray(items)) return false
  for (let i = 0; i < items.length; i++) if (!isItem(items[i])) return false
  return true
}

export const order = (v) => (isOrder(v) ? v : fail('an order'))
