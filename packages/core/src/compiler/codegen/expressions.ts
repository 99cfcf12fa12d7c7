import { textOf } from '../../errors/source.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { Need } from '../../runtime/program.js'
import type { BinaryOperator, Expression, ExpressionOf, Truth } from '../syntax/ast.js'
import { operandsOf } from '../syntax/walk.js'
import { listCode, namedCode, objectCode, omissibleCode, restCode } from './arguments.js'
import { literal } from './code.js'
import { callCode, isPredicate, isPredicateCall, modifierCode, requireModifiers } from './invocations.js'
import { javascriptBinaryCode } from './javascript-operators.js'
import { Operands } from './operands.js'
import { calleeCode, isPath, needInside, pathCode, testedPathCode } from './paths.js'
import { propCode } from './props.js'

/** The variables that may render content when they are read. */
const OUTLETS = ['slot', 'slots', 'caller', 'body']

/** The helper for each, and for one that gives a boolean, the test of the helper's result. */
const OPERATORS: Record<BinaryOperator, readonly [HelperName, test: string | undefined]> = {
  '==': ['equal', ''],
  '!=': ['equal', ' === false'],
  '<': ['order', ' < 0'],
  '<=': ['order', ' <= 0'],
  '>': ['order', ' > 0'],
  '>=': ['order', ' >= 0'],
  in: ['contains', ''],
  is: ['same', ''],
  '+': ['add', undefined],
  '-': ['subtract', undefined],
  '*': ['multiply', undefined],
  '/': ['divide', undefined],
  '%': ['remainder', undefined],
}

/** Compiles the expressions of one step. Each method writes statements, and gives the code for the value. */
export class Expressions extends Operands {
  /** The value of a print, which may still be a promise. Its site is then the current one. */
  printed(expression: Expression): string {
    const code = this.raw(expression, this.settings.printsInvalid ? 'printed' : 'required')
    // A path and a call leave their own site as the current one.
    return isPath(expression) || expression.kind === 'call' ? code : this.#blamedOn(expression, code)
  }

  printedAsJavaScript(expression: Expression, needsValue: boolean): string {
    const code = this.awaited(expression)
    if (needsValue) return this.module.call('printedValue', this.#blamedOn(expression, code))
    if (!isPath(expression)) return this.module.call('printable', this.#blamedOn(expression, code))
    return this.module.call('printedPath', 'r', code, literal(textOf(expression.span).slice(0, 80)))
  }

  /** The value, with its own site as the current one. */
  blamedValue(expression: Expression): string {
    return this.#blamedOn(expression, this.value(expression))
  }

  /** What a call calls, which is no promise. */
  callee(expression: Expression): string {
    return this.writer.awaited(calleeCode(this, expression, 'required').code)
  }

  /** The test of an `if`, which is never printed. */
  condition(expression: Expression): string {
    if (!mayRenderUnseen(expression)) return this.#test(expression).replace(/^(?:!!)+/, '')
    const marks = this.writer.held('r.markPushes()')
    return `r.withoutPushes(${marks}, ${this.#test(expression)})`
  }

  raw(expression: Expression, need: Need = 'required', isHanded = false): string {
    const inner = needInside(need)
    const { module, writer } = this
    switch (expression.kind) {
      case 'literal':
        return literal(expression.value)
      case 'list':
        return listCode(this, expression, inner)
      case 'object':
        return objectCode(this, expression, inner)
      case 'spread':
      case 'passed':
        return this.raw(expression.value, need, isHanded)
      case 'omissible':
        return omissibleCode(this, expression)
      case 'rest':
        return restCode(
          writer,
          namedCode(this, expression.entries, (value) => this.handed(value)),
        )
      case 'undeclared':
        return restCode(writer, module.call('undeclared', 'context', literal(expression.declared)))
      case 'variable':
      case 'member':
        return pathCode(this, expression, need, isHanded)
      case 'modifier':
        return this.#chain(expression, need)
      case 'call':
        return callCode(this, expression, inner)
      case 'not':
        return this.#test(expression, inner)
      case 'negate':
        return module.call('negate', this.#blamedOn(expression, this.value(expression.operand, inner)))
      case 'and':
      case 'or':
      case 'coalesce':
        return this.#logical(expression, need, isHanded)
      case 'choice': {
        const chosen = writer.temporary()
        writer.computeBlock(`if (${this.condition(expression.test)})`, () =>
          this.#assign(chosen, expression.yes, need, isHanded),
        )
        writer.computeBlock('else', () => this.#assign(chosen, expression.no, need, isHanded))
        return chosen
      }
      case 'binary':
        return this.#binary(expression, inner)
      case 'javascriptBinary':
        return javascriptBinaryCode(this, expression, inner)
      case 'prop':
        return propCode(this, expression)
      case 'cycle':
        return this.#cycle(expression, need)
    }
  }

  /** A JavaScript condition. In a template's condition, any name may be missing. */
  #test(expression: Expression, need: Need = 'optional', truth: Truth = 'strana'): string {
    const { writer } = this
    if (expression.kind === 'not') return `!${this.#test(expression.operand, need, expression.truth)}`
    if (expression.kind === 'and' || expression.kind === 'or') {
      const { kind, left, right } = expression
      const answer = writer.inTemporary(this.#test(left, kind === 'or' ? 'optional' : need, expression.truth))
      writer.computeBlock(`if (${kind === 'or' ? '!' : ''}${answer})`, () =>
        writer.compute(`${answer} = ${this.#test(right, need, expression.truth)};`),
      )
      return answer
    }
    if (truth === 'strana' && isSlotPath(expression))
      return this.#truth(writer.awaited(testedPathCode(this, expression, need)), truth)
    const code = this.awaited(expression, need)
    if (expression.kind === 'binary' && OPERATORS[expression.operator][1] !== undefined) return code
    if (isPredicateCall(this, expression)) return code
    return truth === 'javascript' && this.isNeverAPromise(expression) ? code : this.#truth(code, truth)
  }

  #truth(code: string, truth: Truth): string {
    return this.module.call(truth === 'javascript' ? 'ready' : 'truthy', code)
  }

  /** Runs `code` first, so that only a fault in what is done with its value is blamed on `blamed`. */
  #blamedOn(blamed: Expression, code: string): string {
    const held = this.writer.held(code)
    this.blame(blamed)
    return held
  }

  #assign(variable: string, expression: Expression, need: Need, isHanded: boolean): void {
    this.writer.compute(`${variable} = ${this.raw(expression, need, isHanded)};`)
  }

  #binary(expression: ExpressionOf<'binary'>, need: Need): string {
    const [helper, test] = OPERATORS[expression.operator]
    const readsWhole = helper === 'contains' || helper === 'equal'
    const operands = [expression.left, expression.right].map((operand) =>
      readsWhole ? this.heldWhole(operand, this.raw(operand, need)) : this.held(operand, need),
    )
    this.blame(expression)
    const applied = this.module.call(helper, ...operands, ...(helper === 'add' ? ['r'] : []))
    return test ? `(${applied}${test})` : applied
  }

  #logical(
    { kind, left, right, truth }: ExpressionOf<'and' | 'or' | 'coalesce'>,
    need: Need,
    isHanded: boolean,
  ): string {
    const { writer } = this
    const code = kind === 'and' ? this.raw(left, needInside(need)) : this.raw(left, 'optional', isHanded)
    const result = writer.inTemporary(kind === 'coalesce' ? this.settled(left, code) : this.awaitedCode(left, code))
    const isTrue = () => (isSlotPath(left) ? this.module.call('isFilled', result) : this.#truth(result, truth))
    const test = kind === 'coalesce' ? `${result} == null` : `${kind === 'or' ? '!' : ''}${isTrue()}`
    writer.computeBlock(`if (${test})`, () => this.#assign(result, right, need, isHanded))
    return result
  }

  /** A path and its modifiers. Where `stringIfInvalid` stands in for the path, the modifiers do not run, as in Django. */
  #chain(expression: Expression, need: Need): string {
    const { writer, module } = this
    const modifiers: ExpressionOf<'modifier'>[] = []
    let head = expression
    for (; head.kind === 'modifier'; head = head.input) modifiers.unshift(head)
    const inner = needInside(need)
    const takesMissing = modifiers.some(({ builtin }) => this.settings.builtIns.get(builtin)?.takesMissing)
    const headNeed = takesMissing
      ? 'optional'
      : isPath(head) && need === 'printed' && modifiers.length > 0
        ? 'toPrint'
        : need
    const start = isPath(head) ? pathCode(this, head, headNeed) : this.raw(head, needInside(headNeed))
    const lastSafe = modifiers.findLastIndex(({ name }) => name === 'safe')
    const modified = (code: string) =>
      modifiers.reduce((input, modifier, index) => modifierCode(this, modifier, input, inner, index < lastSafe), code)
    if (headNeed !== 'toPrint') return modified(start)

    const result = writer.inTemporary(start)
    writer.computeBlock(`if (${module.call('isValid', result)})`, () =>
      writer.compute(`${result} = ${modified(result)};`),
    )
    requireModifiers(this, modifiers)
    return result
  }

  #cycle(cycle: ExpressionOf<'cycle'>, need: Need): string {
    const { writer } = this
    const result = writer.temporary()
    writer.computeBlock(`switch (${this.scope.counter(cycle)}++ % ${cycle.values.length})`, () => {
      for (const [index, value] of cycle.values.entries()) {
        writer.computeBlock(`case ${index}:`, () => writer.compute(`${result} = ${this.raw(value, need)}; break;`))
      }
    })
    return result
  }
}

/** `slot`, or one of `slots`. */
function isSlotPath(expression: Expression): expression is ExpressionOf<'variable' | 'member'> {
  const root = expression.kind === 'member' ? expression.owner : expression
  return root.kind === 'variable' && !root.isPlainRead && root.name === (root === expression ? 'slot' : 'slots')
}

/** Whether a condition may render content that is then not shown. A slot that is only tested looks after that itself. */
function mayRenderUnseen(test: Expression): boolean {
  if (test.kind === 'not') return mayRenderUnseen(test.operand)
  if (test.kind === 'and' || test.kind === 'or') return mayRenderUnseen(test.left) || mayRenderUnseen(test.right)
  return !isSlotPath(test) && mayShowOutlet(test, false)
}

/** A plain read renders nothing, unless a call gets hold of it. */
function mayShowOutlet(expression: Expression, isInCall: boolean): boolean {
  if (expression.kind === 'variable') return OUTLETS.includes(expression.name) && (isInCall || !expression.isPlainRead)
  const calls = expression.kind === 'call' || (expression.kind === 'modifier' && !isPredicate(expression.builtin))
  return operandsOf(expression).some((operand) => mayShowOutlet(operand, isInCall || calls))
}
