import * as z from 'zod'
import * as schemas from './schemas.js'

/** The five checks, with every schema put through `prepare`. `validate` builds no copy. */
export function fiveChecks(prepare) {
  const Scalar = prepare(schemas.scalar)
  const List = prepare(schemas.list)
  const Dict = prepare(schemas.dict)
  const Moltar = prepare(schemas.object)
  const Order = prepare(schemas.order)
  return {
    scalar: (v) => (z.validate(Scalar, v) ? v : Scalar.parse(v)),
    list: (v) => (z.validate(List, v) ? v : List.parse(v)),
    dict: (v) => (z.validate(Dict, v) ? v : Dict.parse(v)),
    object: (v) => (z.validate(Moltar, v) ? v : Moltar.parse(v)),
    order: (v) => (z.validate(Order, v) ? v : Order.parse(v)),
  }
}
