import { fail, isItem } from './five.js'

export function linked(v) {
  if (typeof v !== 'object' || v === null || Array.isArray(v)) fail('an order')
  const { id, status, note, items } = v
  if (!Number.isInteger(id) || id < 1) fail('an id')
  if (status !== 'new' && status !== 'paid' && status !== 'sent') fail('a status')
  if (note !== undefined && typeof note !== 'string') fail('a note')
  if (!Array.isArray(items)) fail('items')
  for (let i = 0; i < items.length; i++) if (!isItem(items[i])) fail('an item')
  return v
}
