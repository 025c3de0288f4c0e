import { allWorkloads, workloads } from '../../workloads/index.js'

const CALLS = {
  t: (expression) => `t(v, ${expression}, 'v')`,
  is: (expression) => `is(v, ${expression})`,
  validate: (expression) => `messagesOf(validateValue(v, ${expression}))`,
}

const MESSAGES = `import { is, validate as validateValue } from 'tersetype'
const messagesOf = (result) => result.ok || result.issues.map((issue) => issue.message)`

/** The text of a module of checks, written from the expressions that the report shows. */
export function checksSource(file) {
  const own = allWorkloads.filter((workload) => workload.file === file && !workload.pick)
  const lines = own.map(
    ({ name, api = 't', expression }) =>
      `export const ${name} = (v) => ${CALLS[api](JSON.stringify(expression))}`,
  )
  const header = own.some((workload) => workload.api) ? [MESSAGES] : []
  return ["import { t } from 'tersetype'", ...header, ...lines, ''].join('\n')
}

/** The same for the workloads that parse. */
export function parsersSource() {
  const lines = workloads.parse.map(
    ({ name, expression }) =>
      `const ${name}Parser = parser(${JSON.stringify(expression)})\n` +
      `export const ${name} = (v) => ${name}Parser.parse(v)`,
  )
  return ["import { parser } from 'tersetype'", ...lines, ''].join('\n')
}
