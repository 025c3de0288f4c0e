import { fail } from './five.js'

function isTree(v) {
  if (typeof v !== 'object' || v === null || Array.isArray(v)) return false
  const { id, label, children } = v
  if (!Number.isInteger(id) || id < 1 || typeof label !== 'string') return false
  if (!Array.isArray(children)) return false
  for (let i = 0; i < children.length; i++) if (!isTree(children[i])) return false
  return true
}

export const tree = (v) => (isTree(v) ? v : fail('a tree'))
