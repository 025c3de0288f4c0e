// Compiled by dialects/types.test.js against the original's types and against ours, never run.
import PropTypes, * as All from 'prop-types'
import type { InferPropsInner, InferType, IsOptional, Requireable, Validator } from 'prop-types'

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false
declare function holds<_ extends true>(): void
type Size = 's' | 'l'

export const specs = {
  list: PropTypes.arrayOf<number>(PropTypes.number.isRequired).isRequired,
  calls: PropTypes.arrayOf<() => void>(PropTypes.func.isRequired),
  table: PropTypes.objectOf<string>(PropTypes.string.isRequired).isRequired,
  size: PropTypes.oneOf<Size>(['s', 'l']).isRequired,
  day: PropTypes.instanceOf<Date>(Date).isRequired,
  either: PropTypes.oneOfType<Validator<string>>([PropTypes.string.isRequired]).isRequired,
  point: PropTypes.shape<All.ValidationMap<{ x: number }>>({ x: PropTypes.number.isRequired }),
}
holds<Same<InferType<typeof specs.list>, number[]>>()
holds<Same<InferType<typeof specs.table>['key'], string>>()
holds<Same<InferType<typeof specs.size>, Size>>()
// @ts-expect-error a string is no number
PropTypes.arrayOf<number>(PropTypes.string.isRequired)

type Specs = { a: Validator<string>; b: Requireable<number> }
holds<Same<InferPropsInner<Specs>, { a: string; b: number | null | undefined }>>()
holds<Same<PropTypes.InferPropsInner<Specs>, All.InferPropsInner<Specs>>>()
holds<Same<[PropTypes.RequiredKeys<Specs>, PropTypes.OptionalKeys<Specs>], ['a', 'b']>>()
holds<Same<[IsOptional<1 | undefined>, PropTypes.IsOptional<1 | null>], [true, false]>>()
export const awaited: PropTypes.AwaitedReactNodeLike = ['text', 1]

export const custom: Validator<string> = (props, name, component, location: string) =>
  props[name] ? null : new Error(component.trim() + location)

export function listOf<T>(member: Validator<T>): Validator<T[]> {
  return PropTypes.arrayOf(member).isRequired
}

export function tableOf<T>(member: Requireable<T>): Requireable<Record<string, NonNullable<T>>> {
  return PropTypes.objectOf(member.isRequired)
}
