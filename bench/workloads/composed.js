import { makeOrder, ORDER, ORDER_FAULTS } from './five.js'
import { parsed, spoiled } from './inputs.js'

const NODES = 1000

/** The nodes of each tree have from 2 to 5 children, until there are enough. */
function makeTree(i) {
  const nodes = []
  for (let id = 0; id < NODES; id++) {
    nodes.push({ id: id + 1, label: `node ${i + id}`, children: [] })
    if (id > 0) nodes[Math.floor((id - 1) / (2 + (i % 4)))].children.push(nodes[id])
  }
  return parsed(nodes[0])
}

const DEEP = 'children.1.'.repeat(8)

/** The item of `order`, which its check imports. */
export const [ITEM] = /\{sku.*?n\(0\.\.\)\}/.exec(ORDER)

const linked = {
  expression: ORDER.replace(ITEM, 'Item'),
  make: makeOrder,
  invalid: () => [null, ...spoiled(makeOrder, ORDER_FAULTS)],
  twin: 'one-file',
}

/** Schemas that are made of schemas. */
export const composed = [
  {
    ...linked,
    name: 'linked',
    file: 'linked',
    pick: (checks) => checks.linked ?? checks.order,
    input: '`order`, with its item imported from another file',
  },
  {
    ...linked,
    name: 'linkedSchema',
    file: 'linkedSchema',
    input: "the same, through a schema's `assert`",
  },
  {
    name: 'tree',
    file: 'tree',
    expression: '{id: i(1..), label: s, children: a<this>}',
    input: '1,000 nodes, 8 trees in rotation',
    rotation: 8,
    make: makeTree,
    invalid: () => [
      null,
      ...spoiled(makeTree, [
        ['id', 0],
        ['children.0', null],
        [`${DEEP}id`, 1.5],
        [`${DEEP}label`, 1],
        [`${DEEP}children`, undefined],
      ]),
    ],
  },
]
