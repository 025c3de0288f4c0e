import { five, makeList, makeOrder, ORDER, ORDER_FAULTS } from './five.js'
import { spoiled } from './inputs.js'

const LONG = 100_000
const makeLong = (i) => makeList(i, LONG)

const badOrders = () => spoiled(makeOrder, ORDER_FAULTS)

const oneFault = (i) => spoiled(() => makeOrder(i), [ORDER_FAULTS[i % ORDER_FAULTS.length]])[0]

function threeFaults(i) {
  const order = makeOrder(i)
  order.id = 0
  order.items[i % 5].qty = 100
  order.items[5 + (i % 5)].sku = 'none'
  return order
}

/** Each check gets a call site of its own, as it would in a program. */
const inTurn =
  ({ scalar, list, dict, object, order }) =>
  ({ turn, value }) => {
    if (turn === 0) return scalar(value)
    if (turn === 1) return list(value)
    if (turn === 2) return dict(value)
    return turn === 3 ? object(value) : order(value)
  }

/** The headline expressions, put to other uses. */
export const uses = [
  {
    name: 'long',
    file: 'five',
    pick: (checks) => checks.list,
    expression: 'a<s|n>',
    input: '100,000 mixed members, 4 lists in rotation',
    rotation: 4,
    make: makeLong,
    invalid: () => spoiled(makeLong, [[LONG - 1, null]]),
  },
  {
    // A process that runs one schema flatters an interpreter, whose code all schemas share.
    name: 'together',
    file: 'five',
    pick: inTurn,
    input: 'the first five workloads in turn, in one process',
    rotation: 65,
    make: (i) => ({ turn: i % 5, value: five[i % 5].make(i) }),
    invalid: () => five.map((workload, turn) => ({ turn, value: workload.invalid().at(-1) })),
  },
  {
    name: 'isFailing',
    file: 'more',
    api: 'is',
    expression: ORDER,
    input: '`is`, on orders with one fault each',
    make: makeOrder,
    invalid: badOrders,
    failing: oneFault,
  },
  {
    name: 'validate',
    file: 'more',
    api: 'validate',
    expression: ORDER,
    input: '`validate`, on valid orders',
    make: makeOrder,
    invalid: badOrders,
  },
  {
    name: 'validateFailing',
    file: 'more',
    api: 'validate',
    pick: (checks) => checks.validate,
    expression: ORDER,
    input: '`validate`, on orders with three faults, reading each message',
    make: makeOrder,
    invalid: badOrders,
    failing: threeFaults,
    issues: 3,
  },
]
