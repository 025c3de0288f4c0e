// What a parser's own forms make of a value.
import type { ConversionNode, Reading } from '../../../runtime/src/tooling.ts'
import { js, list, statement, type Code } from '../code.ts'
import { Link } from '../link/link.ts'
import type { Locals } from '../lower/place.ts'
import type { Step } from '../lower/steps.ts'
import { isOperand } from '../operand.ts'
import { dataCode } from './data.ts'
import { fieldsReader } from './fields-reader.ts'
import { convertGuard } from './guards.ts'
import type { Scope } from './scope.ts'

export function isRefusal(scope: Scope, output: Code): Code {
  return js`${output} instanceof ${scope.helper('Refusal')}`
}

/** A value that the file shows, as a literal that is new each time it runs. */
function valueCode(scope: Scope, value: unknown): Code {
  const isObject = typeof value === 'object' && value?.constructor === Object
  if (!isObject) return dataCode(scope, value)
  const properties = Object.entries(value).map(
    ([key, item]) => js`${key}: ${dataCode(scope, item)}`,
  )
  return properties.length > 0 ? js`{ ${list(properties)} }` : js`{}`
}

function freshCode(scope: Scope, value: unknown): Code {
  const code = valueCode(scope, value)
  if (value instanceof Link) return js`${scope.helper('fresh')}(${code})`
  return isOperand(value) ? js`${code}()` : code
}

const METHODS: Record<string, Code> = {
  trim: js`trim`,
  lower: js`toLowerCase`,
  upper: js`toUpperCase`,
}

function stepCode(
  scope: Scope,
  { run, name }: Extract<ConversionNode, { how: 'step' }>,
  of: Code,
): Code {
  if (name === undefined) return js`${dataCode(scope, run)}(${of})`
  return name === 'json' ? js`${scope.helper('readJson')}(${of})` : js`${of}.${METHODS[name]!}()`
}

function readerCode(scope: Scope, reads: Reading): Code {
  return scope.helper(`read${(reads[0]!.toUpperCase() + reads.slice(1)) as Capitalize<Reading>}`)
}

export function emitConversion(
  scope: Scope,
  locals: Locals,
  { into, of, node }: Extract<Step, { step: 'convert' }>,
): Code[] {
  const declare = (local: Code, value: Code): Code =>
    statement('compound', js`const ${local} = ${value};`)
  switch (node.how) {
    case 'default':
      return [
        declare(
          into,
          js`${of} === ${scope.global('undefined')} ? ${freshCode(scope, node.value)} : ${of}`,
        ),
      ]
    case 'catch': {
      const tried = locals.name('tried')
      return [
        declare(tried, js`${convertGuard(scope, node.members[0]!)}(${of}, 0)`),
        declare(into, js`${isRefusal(scope, tried)} ? ${freshCode(scope, node.value)} : ${tried}`),
      ]
    }
    case 'step':
      return [declare(into, stepCode(scope, node, of))]
    case 'text':
      return [
        declare(into, js`${fieldsReader(scope, node) ?? readerCode(scope, node.reads)}(${of})`),
      ]
    case 'pipe':
      throw new Error('A pipe is lowered to its steps')
  }
}

/** The properties of the node's literal that are no plain data. */
export function conversionParts(scope: Scope, node: ConversionNode): object {
  if (node.how === 'step' && node.name) {
    return { run: js`function (text) { return ${stepCode(scope, node, js`text`)}; }` }
  }
  return 'value' in node ? { value: valueCode(scope, node.value) } : {}
}
