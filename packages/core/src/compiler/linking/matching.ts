import { locate, type Site } from '../../errors/errors.js'
import { arrange, type Signature } from '../../runtime/macros.js'
import { slotSignature } from '../../runtime/slots.js'
import { MISSING } from '../../runtime/values/lookup.js'
import {
  type Arguments,
  type Expression,
  type ExpressionOf,
  hiddenName,
  type Parameter,
  type StatementOf,
  variable,
} from '../syntax/ast.js'
import { signatureOf } from './known-macros.js'
import { localStep, type Step } from './steps.js'

/*
 * Arguments for the parameters of a macro or a slot that is copied in.
 */

type Arranged = readonly (Expression | typeof MISSING)[]

interface Argument {
  readonly name: string
  readonly value: Expression
}

/** The argument for each parameter, or `MISSING`. A wrong call is an error. */
export function argumentsFor(
  definition: StatementOf<'macro'>,
  call: ExpressionOf<'call'>,
  via: Site | undefined,
): Arranged {
  try {
    return arranged(signatureOf(definition), call)
  } catch (error) {
    throw locate(error, { span: call.span, via })
  }
}

export function slotArguments(parameters: readonly Parameter[], given: Arguments): Arranged {
  return arranged(slotSignature(parameters.map(({ name }) => name)), given)
}

function arranged(signature: Signature, { args, kwargs }: Arguments): Arranged {
  return arrange(signature, args, Object.fromEntries(kwargs.map(({ name, value }) => [name, value])))
}

/** Arguments are evaluated outside the scope. Defaults are set inside it, where they see the other parameters. */
export function matched(parameters: readonly Parameter[], args: Arranged, site: Site) {
  const bindings: Argument[] = []
  const defaults: Step[] = []
  const set = (name: string, value: Expression) => defaults.push(localStep(name, value, site))
  parameters.forEach(({ name, nameSpan, fallback, isRest }, index) => {
    const value = args.at(index) ?? MISSING
    if (isRest) return
    if (value === MISSING) {
      if (fallback) set(name, fallback)
    } else if (value.kind !== 'omissible') bindings.push({ name, value })
    else if (fallback?.kind === 'literal') bindings.push({ name, value: { ...value, fallback } })
    else {
      const held = hiddenName('argument', nameSpan)
      bindings.push({ name: held, value })
      set(name, { ...value, value: variable(held, value.span), fallback })
    }
  })
  return { bindings: inWrittenOrder(bindings), defaults }
}

/** Arguments are evaluated in the order in which they are written, whatever that of the parameters. */
export function inWrittenOrder<One extends Argument>(bindings: readonly One[]): One[] {
  return bindings.toSorted((a, b) => a.value.span.start - b.value.span.start)
}
