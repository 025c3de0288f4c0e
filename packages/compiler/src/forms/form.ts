import type { Form } from '../entry-points.ts'
import type { Output } from '../host.ts'
import { readAproba } from './aproba.ts'
import type { Call } from './call.ts'
import { emitDecorator, readFnTyper, readParameters } from './functions.ts'
import { readGroup, readSchema } from './schemas.ts'
import { readIs, readParse, readT, readValidate, type Emit } from './values.ts'

export function readForm<N>(form: Form, call: Call<N>, assignedTo: string | undefined): Emit<N> {
  switch (form) {
    case 't':
      return readT(call)
    case 'is':
      return readIs(call)
    case 'validate':
      return readValidate(call)
    case 'parse':
      return readParse(call)
    case 'type':
    case 'parser':
      return readSchema(call, form === 'parser')
    case 'types':
    case 'parsers':
      return readGroup(call, form === 'parsers')
    case 'fnTyper':
      return readFnTyper(call, assignedTo)
    case 'params': {
      const types = readParameters(call)
      return types && ((): Output<N> => emitDecorator(call, types, []))
    }
    case 'aproba':
      return readAproba(call)
    case 'rule':
      // There is nothing in it to compile, whatever its arguments are.
      call.obstacle = undefined
      return undefined
  }
}
