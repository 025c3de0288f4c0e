import { makeDict, makeList, makeOrder } from './five.js'
import { spoiled } from './inputs.js'

/** A check at one size, then at ten times that size. */
function pair(check, size, make, faultAt) {
  return [size, size * 10].map((members) => ({
    name: `${check}${members}`,
    file: 'five',
    check,
    members,
    pick: (checks) => checks[check],
    rotation: 2,
    make: (i) => make(i, members),
    invalid: () => spoiled((i) => make(i, members), [[faultAt(members - 1), null]]),
  }))
}

export const scale = [
  ...pair('list', 100_000, makeList, (last) => last),
  ...pair('dict', 1000, makeDict, (last) => `flag${last}`),
  ...pair('order', 1000, makeOrder, (last) => `items.${last}.qty`),
]
