// The modules of the `linked` workloads, and of their twins that have the item written out.
import { composed, ITEM } from '../../workloads/composed.js'
import { ORDER } from '../../workloads/five.js'

const IMPORT = "import { t, type, validate } from 'tersetype'"

export const itemSource = `${IMPORT}\nexport const Item = type(${JSON.stringify(ITEM)})`

/** Each also exports `issuesOf`, by which it is compared with its twin. */
export function linkedSource(name, inOneFile) {
  const { expression } = composed.find((workload) => workload.name === name)
  const text = JSON.stringify(inOneFile ? ORDER : expression)
  const names = inOneFile ? '' : ', { Item }'
  const checks = {
    linked: `
      export const linked = (v) => t(v, ${text}, 'v'${names})
      export const issuesOf = (v) => validate(v, ${text}${names})`,
    linkedSchema: `
      const Order = type(${text}${names})
      export const linkedSchema = (v) => Order.assert(v, 'v')
      export const issuesOf = Order.validate`,
  }
  return [IMPORT, inOneFile ? '' : "import { Item } from './item.js'", checks[name]].join('\n')
}
