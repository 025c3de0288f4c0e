import { join, js, type Code } from '../code.ts'

/** Code for a boolean, with the operator at its top if that is `&&` or `||`. */
export interface Condition {
  code: Code
  operator?: ' && ' | ' || '
}

/** Hosts walk a chain of operators by recursion, so a long one is split into groups. */
const MAX_CHAIN = 100

export function chain(operator: ' && ' | ' || ', parts: Condition[]): Condition {
  if (parts.length < 2) return parts[0] ?? { code: js`${operator === ' && '}` }
  if (parts.length > MAX_CHAIN) {
    const groups: Condition[] = []
    for (let i = 0; i < parts.length; i += MAX_CHAIN) {
      groups.push({ code: js`(${chain(operator, parts.slice(i, i + MAX_CHAIN)).code})` })
    }
    return chain(operator, groups)
  }
  const codes = parts.map((part) =>
    part.operator && part.operator !== operator ? js`(${part.code})` : part.code,
  )
  return { code: join(codes, operator), operator }
}

/** Every part, or else the opposite, where each part is given as its opposite already. */
export function every(parts: Condition[], wanted: boolean): Condition {
  return chain(wanted ? ' && ' : ' || ', parts)
}

export function some(parts: Condition[], wanted: boolean): Condition {
  return every(parts, !wanted)
}

export function same(left: Code, right: Code, wanted: boolean): Condition {
  return { code: wanted ? js`${left} === ${right}` : js`${left} !== ${right}` }
}

/** For a call, a name or something in parentheses. */
export function truthy(code: Code, wanted: boolean): Condition {
  return { code: wanted ? code : js`!${code}` }
}
