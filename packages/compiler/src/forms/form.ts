import { readAproba } from '../aproba.ts'
import type { Form } from '../entry-points.ts'
import type { Output } from '../host.ts'
import type { Call } from './call.ts'
import { emitDecorator, readFnTyper, readParameters } from './functions.ts'
import { readIs, readT, readType, readValidate, type Emit } from './values.ts'

export function readForm<N>(form: Form, call: Call<N>, assignedTo: string | undefined): Emit<N> {
  if (form === 'fnTyper') return readFnTyper(call, assignedTo)
  if (form === 'params') {
    const types = readParameters(call)
    return types && ((): Output<N> => emitDecorator(call, types, []))
  }
  return { t: readT, is: readIs, validate: readValidate, type: readType, aproba: readAproba }[form](
    call,
  )
}
