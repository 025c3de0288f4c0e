import { notAFunction } from '../core/react/composites.ts'
import type { Site } from '../core/react/site.ts'

/** The component's name in a message about the spec itself, when the caller gave none. */
export const UNNAMED = 'React class'

export function badSpec(name: string, spec: unknown, location: string, component: string): string {
  const run = { componentName: component, location, strict: false, faults: undefined }
  const site: Site = { holder: {}, key: name, parent: name, run }
  return (
    notAFunction(site, typeof spec) +
    'This often happens because of typos such as `PropTypes.function` instead of `PropTypes.func`.'
  )
}

export function badResult(
  name: string,
  result: unknown,
  location: string,
  component: string,
): string {
  return (
    `${component}: type specification of ${location} \`${name}\` is invalid; the type checker ` +
    `function must return \`null\` or an \`Error\` but returned a ${typeof result}. ` +
    'You may have forgotten to pass an argument to the type checker creator (arrayOf, ' +
    'instanceOf, objectOf, oneOf, oneOfType, and shape all require an argument).'
  )
}
