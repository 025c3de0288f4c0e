import * as S from 'sury'

// Spares sury a test that `n` does not make.
S.global({ disableNanNumberValidation: true })

export function asserting(schema) {
  const is = S.isInput(schema)
  return (v) => (is(v) ? v : S.assertInputOrThrow(schema, v))
}
