import { schemas } from './schemas.js'

const LIBRARIES = {
  tersetype: {
    head: `import { parser, type, type Infer } from 'tersetype'`,
    infer: (name) => `Infer<typeof ${name}>`,
  },
  arktype: {
    head: `import { type } from 'arktype'`,
    infer: (name) => `typeof ${name}.infer`,
  },
  zod: {
    head: `import * as z from 'zod'`,
    infer: (name) => `z.infer<typeof ${name}>`,
  },
}

export const libraries = Object.keys(LIBRARIES)

const DATA =
  'type Data = undefined | null | string | number | boolean | Date | Data[] | { [key: string]: Data }'

const ROLES = `const ROLES = ['admin', 'member', 'guest'] as const`

/** Each type is assigned to `Data`, so that TypeScript works out every field, however lazy. */
export function sourceFor(library) {
  const { head, infer } = LIBRARIES[library]
  const lines = schemas().flatMap(({ name, [library]: call }) => [
    `const ${name} = ${call}`,
    `export type Type_${name} = ${infer(name)}`,
    `export const use_${name} = (value: Type_${name}): Data => value`,
  ])
  return [head, DATA, ROLES, ...lines].join('\n')
}

/** Compiles only if every library gives each schema the same type. */
export function comparison() {
  const pairs = libraries.flatMap((one, at) =>
    schemas().map(({ name }) => {
      const other = libraries.at(at - 1)
      return `fits<${one}.Type_${name}, ${other}.Type_${name}>()`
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
