import { block, join, js, list, statement, type Code } from '../code.ts'
import type { Locals } from '../lower/place.ts'
import { and, isNever, isPure, not, type Arm, type Step, type Test } from '../lower/steps.ts'
import { convertCall, faultsCall } from './call.ts'
import { emitConversion, isRefusal } from './conversion.ts'
import { dataCode } from './data.ts'
import { keepFaults, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'
import { emitTest } from './test.ts'

export interface Target {
  scope: Scope
  locals: Locals
  failure: Failure
}

type StepOf<Name> = Extract<Step, { step: Name }>

/** Hosts walk a chain of `else if` by recursion. */
const MAX_ARMS = 100

const KEYWORDS = { const: js`const `, let: js`let `, declared: js`` }

function isEqual(a: Code[], b: Code[]): boolean {
  return a.length === b.length && a.every(({ text }, i) => text === b[i]!.text)
}

function ifStatement(condition: Code, body: Code[], otherwise: Code[] = []): Code {
  const isShort = body.length === 1 && (body[0]!.role ?? 'jump') === 'jump'
  const head = js`if (${condition}) ${isShort && otherwise.length === 0 ? body[0]! : block(body)}`
  if (otherwise.length === 0) return statement('if', head)
  const isChain = otherwise.length === 1 && otherwise[0]!.role === 'if'
  return statement('if', js`${head} else ${isChain ? otherwise[0]! : block(otherwise)}`)
}

function switchStatement(of: Code, cases: [Code[], Code[]][], otherwise: Code[]): Code {
  const clauses = cases.map(([values, body]) => {
    const labels = values.map((value) => js`case ${value}:`)
    const isLeft = body.at(-1)?.role === 'jump'
    return js`${join(labels, '\n')} ${block(isLeft ? body : [...body, js`break;`])}`
  })
  const body = block([...clauses, js`default: ${block(otherwise)}`])
  return statement('compound', js`switch (${of}) ${body}`)
}

function emitRequire({ test, blame, steps }: StepOf<'require'>, to: Target): Code[] {
  const fail = to.failure.emit(blame)
  if (isNever(test)) return fail
  const condition = emitTest(to.scope, test, false).code
  const rest = emitSteps(steps, to)
  if (to.failure.goesOn) return [ifStatement(condition, fail, rest)]
  return [ifStatement(condition, fail.length > 1 ? [js`{ ${join(fail, ' ')} }`] : fail), ...rest]
}

/** The step that a list consists of, seen through choices with no arms. */
function onlyStep(steps: Step[]): Step | undefined {
  const step = steps.length === 1 ? steps[0] : undefined
  return step?.step === 'choose' && step.arms.length === 0 ? onlyStep(step.otherwise) : step
}

/** `if (a) { if (b) ... }` as `if (a && b) ...` */
function emitWhen({ test, steps }: Arm, to: Target): Code[] {
  const inner = onlyStep(steps)
  if (inner?.step === 'require' && inner.steps.length === 0) {
    return emitRequire({ ...inner, test: not(and([test, not(inner.test)])) }, to)
  }
  if (inner?.step === 'choose' && inner.arms.length === 1 && inner.otherwise.length === 0) {
    const [arm] = inner.arms as [Arm]
    return emitWhen({ ...arm, test: and([test, arm.test]) }, to)
  }
  const body = emitSteps(steps, to)
  if (body.length === 0 && isPure(test)) return []
  return [ifStatement(emitTest(to.scope, test, true).code, body)]
}

function emitChoose({ arms, otherwise }: StepOf<'choose'>, to: Target): Code[] {
  const last = arms.at(-1)
  if (!last) return emitSteps(otherwise, to)
  if (arms.length === 1 && otherwise.length === 0) return emitWhen(last, to)
  const condition = (test: Test): Code => emitTest(to.scope, test, true).code
  if (arms.length > MAX_ARMS) {
    const cases = arms.map(({ test, steps }): [Code[], Code[]] => [
      [condition(test)],
      emitSteps(steps, to),
    ])
    return [switchStatement(js`true`, cases, emitSteps(otherwise, to))]
  }

  const bodies = arms.map(({ steps }) => emitSteps(steps, to))
  const [only, more] = otherwise
  const failsOtherwise =
    only?.step === 'require' && !more && isNever(only.test) && !to.failure.goesOn
  return arms.reduceRight(
    (rest, { test }, i) => {
      const body = bodies[i]!
      if (isEqual(body, rest) && isPure(test)) return rest
      if (failsOtherwise && i === arms.length - 1) {
        return [ifStatement(emitTest(to.scope, test, false).code, rest), ...body]
      }
      return [ifStatement(condition(test), body, rest)]
    },
    emitSteps(otherwise, to),
  )
}

function findsNoFault(steps: Step[]): boolean {
  return steps.every(({ step }) => step === 'convert' || step === 'read' || step === 'statement')
}

function emitSequence({ parts }: StepOf<'sequence'>, to: Target): Code[] {
  const [first, ...rest] = parts
  if (first?.length && findsNoFault(first)) {
    return [...emitSteps(first, to), ...emitSequence({ step: 'sequence', parts: rest }, to)]
  }
  const bodies = parts.map((part) => emitSteps(part, to)).filter((body) => body.length > 0)
  if (!to.failure.goesOn || bodies.length < 2) return bodies.flat()
  const before = to.locals.name('before')
  const later = bodies.slice(1).map((body) => ifStatement(js`faults === ${before}`, body))
  return [js`const ${before} = faults;`, ...bodies[0]!, ...later]
}

/** Only in a guard that collects faults. */
function emitCall(
  { node, blame, into }: StepOf<'call'>,
  { scope, locals, failure }: Target,
): Code[] {
  const { value, message, path } = blame
  const result = into ?? locals.name('inner')
  const call = (into ? convertCall : faultsCall)(
    scope,
    node,
    value,
    js`faults ? room - faults.length : room`,
  )
  const [hasFailed, found] = into ? [isRefusal(scope, into), js`${into}.faults`] : [result, result]
  const worded =
    message === undefined
      ? found
      : js`${scope.helper('worded')}(${found}, ${dataCode(scope, message)})`
  const faults = js`${scope.helper('withFaults')}(faults, ${list([worded, ...path])})`
  return [js`const ${result} = ${call};`, keepFaults(faults, failure.full, js`${hasFailed} && `)]
}

function emitStep(step: Step, to: Target): Code | Code[] {
  switch (step.step) {
    case 'statement':
      return step.code
    case 'read': {
      const into = js`${KEYWORDS[step.local]}${step.into}`
      const only = step.only && emitTest(to.scope, step.only, true).code
      const from = only ? js`${only} ? ${step.from} : ${to.scope.global('undefined')}` : step.from
      const code = js`${into} = ${from};`
      return step.local === 'declared' ? code : statement('compound', code)
    }
    case 'call':
      return emitCall(step, to)
    case 'convert':
      return emitConversion(to.scope, to.locals, step)
    case 'create':
      return js`${step.into} = new ${to.scope.global(step.kind)}();`
    case 'store':
      return js`${to.scope.helper('put')}(${step.into}, ${step.key}, ${step.value});`
    case 'require':
      return emitRequire(step, to)
    case 'choose':
      return emitChoose(step, to)
    case 'switch': {
      const cases = step.cases.map(({ values, steps }): [Code[], Code[]] => [
        values.map((value) => dataCode(to.scope, value)),
        emitSteps(steps, to),
      ])
      const only = step.only && emitTest(to.scope, step.only, true).code
      const of = only ? js`${only} ? ${step.of} : ""` : step.of
      return switchStatement(of, cases, emitSteps(step.otherwise, to))
    }
    case 'loop':
      return statement('compound', js`${step.head} ${block(emitSteps(step.steps, to))}`)
    case 'sequence':
      return emitSequence(step, to)
  }
}

/** The statements for some steps. */
export function emitSteps(steps: Step[], to: Target): Code[] {
  return steps.length === 0 ? [] : steps.flatMap((step) => emitStep(step, to))
}
