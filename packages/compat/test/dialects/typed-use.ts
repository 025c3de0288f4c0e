// Compiled by types.test.js, never run.
import type * as Original from 'prop-types'
import type { FC } from 'react'
import createApiCheck from '../../src/api-check/index.ts'
import PropTypes, { isInvalid, validate, type InferProps } from '../../src/prop-types/index.ts'
import { PropTypes as P, validateProps } from '../../src/prop-validator/index.ts'
import { check, createCustomCheckerCreator, recursive, types } from '../../src/zan/index.ts'

type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B] extends [A] ? true : false) : false
type NotAny<A> = 0 extends 1 & A ? never : A
declare function typeOf<A>(value: A): { is<B>(proof: Same<NotAny<A>, B>): void }
declare const body: unknown
declare const theirs: typeof Original

const specs = {
  title: PropTypes.string.isRequired,
  size: PropTypes.oneOf(['s', 'l']),
  rows: PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired }).isRequired),
  id: PropTypes.oneOfType([PropTypes.string, PropTypes.instanceOf(Date)]).isRequired,
}
interface Props {
  title: string
  size?: 's' | 'l' | null
  rows?: { id: number }[] | null
  id: string | Date
}
typeOf(body as InferProps<typeof specs>).is<Props>(true)
typeOf(body as PropTypes.InferProps<typeof specs>).is<Props>(true)
if (validate(specs, body)) typeOf(body.id).is<string | Date>(true)

export const Table: FC<Props> = (props) => (validate(specs, props) ? null : props.title)
Table.propTypes = specs
// @ts-expect-error a title is no number
export const wrong: PropTypes.WeakValidationMap<Props> = { title: PropTypes.number.isRequired }
PropTypes.shape({ a: theirs.string, b: (props, name) => (props[name] ? null : new Error()) })
theirs.shape({ a: PropTypes.string })
// @ts-expect-error the values go in an array
PropTypes.oneOf('a', 'b')

typeOf(isInvalid(specs, body)).is<string | false>(true)
const found = isInvalid(specs, body, { context: 1, onValidationError: (error) => error.context })
typeOf(found).is<number | false>(true)

const nested = recursive({ tags: [types.string], age: types.number.isOptional })
typeOf(body as InferProps<typeof nested>).is<{ tags: string[]; age?: number | null }>(true)
typeOf(check(types.exactShape(nested))(body)).is<Error | null>(true)
const under = createCustomCheckerCreator(
  (max: number) => (props, name) => (props[name] < max ? null : new Error()),
)
// @ts-expect-error the bound is a number
under('1')

const even = (value: number) => (value % 2 ? new Error() : undefined)
const api = createApiCheck({ output: { prefix: 'app' } }, { even })
const result = api.throw([api.even, api.shape({ a: api.bool.nullable }).strict.optional], [2])
typeOf(result.passed).is<boolean>(true)
typeOf(api.string(body)).is<Error | undefined>(true)
// @ts-expect-error there is no such option
createApiCheck({ loud: true })

const { errors } = validateProps({ a: P.integerRange.lessThan(5).isRequired }, body, 'body')
typeOf(errors.map((row) => row.message)).is<(string | null)[]>(true)
// @ts-expect-error a range has two ends
P.numberRange(1)
