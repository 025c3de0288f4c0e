// What a host has to do to a file. All is decided; the host only writes it down.
import type { Diagnostic } from '../diagnostics.ts'
import type { DecoratorOutput, Output } from '../host.ts'
import type { Style } from '../read/callee.ts'
import type { Imported } from './grammar.ts'

/** A part of an import, and what is still done with it. */
export interface Part<N> extends Imported<N> {
  use: 'value' | 'type' | 'none'
}

export type Change<N> =
  | { is: 'expression'; node: N; output: Output<N> }
  | ({ is: 'decorator'; node: N; expression: N } & DecoratorOutput<N>)
  /** An import statement, some of whose parts are no longer used as values. */
  | { is: 'import'; node: N; source: N; parts: Part<N>[] }
  /** A statement that requires us. */
  | { is: 'statement'; node: N }
  /** Some, not all, of a statement's variables or of a pattern's properties. */
  | { is: 'items'; node: N; items: N[]; gone: N[] }

export interface Changes<N> {
  /** One that lies within another comes before it. None lies in code that is dropped. */
  changes: Change<N>[]
  /** The statements to add at the top level, as JavaScript. */
  declarations: string[]
  /** How the file can load `tersetype/internal`. */
  style: Style
  diagnostics: Diagnostic[]
}

/** The parts of the user's code that an output holds. */
export function keptIn<N>(output: Output<N> | undefined): N[] {
  switch (output?.is) {
    case 'kept':
      return [output.node]
    case 'array':
      return output.items.flatMap(keptIn)
    case 'member':
      return keptIn(output.object)
    case 'call':
      return [output.callee, ...output.args].flatMap(keptIn)
    case 'name':
    case 'string':
    case undefined:
      return []
  }
}
