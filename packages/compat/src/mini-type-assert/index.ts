import { t } from '../../../runtime/src/api/t.ts'
import { parse } from './parse.ts'

// The main entry point's own `t`: a wrapper would add a stack frame above the user's.
const withParse: typeof t & { parse: typeof parse } = /* @__PURE__ */ Object.assign(t, { parse })

export { withParse as default, parse }
