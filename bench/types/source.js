import { schemas } from './schemas.js'

export const COUNT = 200

const LIBRARIES = {
  tersetype: {
    head: `import { type, type Infer } from 'tersetype'`,
    make: (schema) => `type('${schema}')`,
    infer: (name) => `Infer<typeof ${name}>`,
  },
  arktype: {
    head: `import { type } from 'arktype'`,
    make: (schema) => `type(${schema})`,
    infer: (name) => `typeof ${name}.infer`,
  },
  zod: {
    head: `import * as z from 'zod'`,
    make: (schema) => schema,
    infer: (name) => `z.infer<typeof ${name}>`,
  },
}

export const libraries = Object.keys(LIBRARIES)

const DATA =
  'type Data = undefined | null | string | number | boolean | Date | Data[] | { [key: string]: Data }'

/** Each type is assigned to `Data`, so that TypeScript works out every field, however lazy. */
export function sourceFor(library) {
  const { head, make, infer } = LIBRARIES[library]
  const lines = schemas(COUNT).flatMap((schema, i) => [
    `const schema${i} = ${make(schema[library])}`,
    `export type Type${i} = ${infer(`schema${i}`)}`,
    `export const use${i} = (value: Type${i}): Data => value`,
  ])
  return [head, DATA, ...lines].join('\n')
}

/** Compiles only if every library gives each schema the same type. */
export function comparison() {
  const pairs = libraries.flatMap((one, at) =>
    Array.from({ length: COUNT }, (_, i) => {
      const other = libraries.at(at - 1)
      return `fits<${one}.Type${i}, ${other}.Type${i}>()`
    }),
  )
  return [
    ...libraries.map((one) => `import type * as ${one} from './${one}.js'`),
    'declare function fits<A extends B, B>(): void',
    ...pairs,
  ].join('\n')
}

export function instantiationsIn(diagnostics) {
  const count = /^Instantiations:\s+(\d+)/m.exec(diagnostics)?.[1]
  if (!count) throw new Error(`tsc printed no count of instantiations:\n${diagnostics}`)
  return Number(count)
}
