import { errorAt, quote, type Site } from '../../errors/errors.js'
import { textOf } from '../../errors/source.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Files } from '../analysis/ancestors.js'
import { childrenOf, sharedVariablesOf } from '../analysis/definitions.js'
import {
  type Body,
  type Expression,
  type ExpressionOf,
  literalText,
  type Statement,
  type StatementOf,
} from '../syntax/ast.js'
import { rewriteStatement } from '../syntax/rewrite.js'
import { expressionsOf, walkExpression } from '../syntax/walk.js'
import { isMarkedSafe, splitAtArms } from './arms.js'
import { Budget } from './budget.js'
import { reachedFrom } from './cached.js'
import { type LinkContext, withVariables } from './context.js'
import { Embedder, type Linker } from './embedder.js'
import { fileNamed, type KnownMacro, MacroFinder, macroNamed, NO_NAMES, seenBy, signatureOf } from './known-macros.js'
import { argumentsFor } from './matching.js'
import { foldOutletTests, handedOutlets, noteReads, type Outlets, shownOutlet, valuesOf } from './outlets.js'
import { hasSpread, type IsBuiltIn, isAttrs, prepared } from './passing.js'
import { type Content, localStep, type Step, type Steps } from './steps.js'

const NO_SLOTS = { slots: new Map(), parameters: new Map(), outlet: 'slot' } as const

/** Turns statements into steps. */
export class Inliner implements Linker {
  /** Whether any `autoescape on` was met. */
  escapes = false
  writesAttributes = false
  nesting = 0
  readonly budget = new Budget()
  readonly embedder: Embedder
  readonly isBuiltIn: IsBuiltIn
  readonly #macros: MacroFinder
  readonly #files: Files
  /** Each mention of a known macro so far. A `cache` takes those that its body adds. */
  readonly #macrosRead: KnownMacro[] = []

  constructor(files: Files, isBuiltIn: IsBuiltIn) {
    this.embedder = new Embedder(this, files)
    this.#files = files
    this.#macros = new MacroFinder(files)
    this.isBuiltIn = isBuiltIn
  }

  scope(body: Body, context: LinkContext): Steps {
    return this.steps(body, this.entering(body, context))
  }

  /** The context in the scope that `body` runs in. */
  entering(body: Body, context: LinkContext): LinkContext {
    const macros = this.#macros.within(body, context.macros, context)
    return macros === context.macros ? context : { ...context, macros }
  }

  steps(body: Body, context: LinkContext): Steps {
    this.nesting++
    const steps = body.flatMap((statement) => this.#statement(this.#prepared(statement, context), context))
    this.nesting--
    return steps
  }

  #prepared(statement: Statement, context: LinkContext): Statement {
    if (statement.kind === 'text') return statement
    // A macro's defaults run inside it.
    const around =
      statement.kind === 'macro' ? { ...withVariables(context, statement.parameters), rest: undefined } : context
    return rewriteStatement(statement, (expression) => {
      this.writesAttributes ||= isAttrs(expression)
      return prepared(expression, around, this.isBuiltIn)
    })
  }

  #statement(statement: Statement, context: LinkContext): Step | Steps {
    const site = { span: statement.span, via: context.via }
    const { outlets, autoescape } = context
    const onlyChild = () => this.#children(statement, context)[0] as Steps
    this.budget.count(statement, site)
    if (outlets && statement.kind !== 'print' && statement.kind !== 'if') noteReads(expressionsOf(statement), outlets)
    if (context.macros !== NO_NAMES)
      for (const expression of expressionsOf(statement)) checkCalls(expression, context, this.#macrosRead)

    switch (statement.kind) {
      case 'text':
        return { kind: 'text', text: statement.text, site }
      case 'print':
        return this.#print(statement, site, context)
      case 'if':
        return this.#branches(statement, site, context)
      case 'for': {
        const { targets, source, reversed } = statement
        const shared = statement.sharesScope ? sharedVariablesOf(statement) : undefined
        const [body = [], empty = []] = this.#children(statement, context)
        return { kind: 'for', targets, source, reversed, shared, body, empty, site }
      }
      case 'do':
        return { kind: 'do', count: statement.count, body: onlyChild(), site }
      case 'with':
        return { kind: 'scope', bindings: statement.bindings, body: onlyChild(), file: undefined, site }
      case 'set':
        reassign(statement.name, outlets)
        return { kind: 'set', name: statement.name, value: statement.value, reach: statement.reach, site }
      case 'lazy':
        return localStep(statement.name, { kind: 'lazy', parameters: [], isOnlyTested: false, body: onlyChild() }, site)
      case 'capture':
        return localStep(statement.name, { kind: 'captured', asString: statement.asString, body: onlyChild() }, site)
      case 'macro':
        return localStep(statement.name, this.#macro(statement, context), site)
      case 'autoescape':
        this.escapes ||= statement.on
        return this.steps(statement.body, { ...context, autoescape: statement.on })
      case 'group':
        return this.steps(statement.body, { ...context, ...statement.origin })
      case 'block':
        return onlyChild()
      case 'include':
        return this.embedder.include(statement, site, context)
      case 'component':
        return this.embedder.component(statement, site, context)
      case 'call': {
        const { call, slots, outlet, parameters } = statement
        return this.embedder.macro(call, { slots, outlet, parameters, site, context })
      }
      case 'import': {
        this.#macros.check(statement, site.via)
        const { name, targets, sees } = statement
        return { kind: 'import', name, targets, sees, autoescape, depth: context.files.length, site }
      }
      case 'push': {
        const scope = { kind: 'scope', bindings: [], body: onlyChild(), file: undefined, site } as const
        const content = { kind: 'captured', asString: false, body: [scope] } as const
        const { name, once, key, first } = statement
        return { kind: 'push', name, once, key, first, content, site }
      }
      case 'stack':
        return { kind: 'stack', name: statement.name, autoescape, isInForeignText: false, isInHtml: false, site }
      case 'defer':
      case 'try': {
        const [body = [], fallback = []] = this.#children(statement, context)
        return { kind: statement.kind, body, fallback, autoescape, isInHtml: false, site }
      }
      case 'cache': {
        const before = this.#macrosRead.length
        const body = onlyChild()
        const reached = reachedFrom(body, this.#macrosRead.slice(before), this.#files, site)
        return { kind: 'cache', key: statement.key, ttl: statement.ttl, body, reached, site }
      }
      case 'action':
        return this.#action(statement, site, context)
      case 'extends':
      case 'export':
      case 'props':
      case 'importType':
        return []
      case 'break':
      case 'continue':
      case 'flush':
        return { kind: statement.kind, site }
    }
  }

  /** The steps of each of a statement's bodies, in the scope that the language gives it. */
  #children(statement: Statement, context: LinkContext): Steps[] {
    return childrenOf(statement).map(({ body, opens, given }) =>
      opens ? this.scope(body, withVariables(context, given)) : this.steps(body, context),
    )
  }

  #print(statement: StatementOf<'print'>, site: Site, context: LinkContext): Step | Steps {
    const { value, rules } = statement
    const { outlets, autoescape, macros } = context
    const isSafe = (arm: Expression): arm is ExpressionOf<'modifier'> => isMarkedSafe(arm) && this.isBuiltIn('safe')
    const callsMacro = (arm: Expression) => arm.kind === 'call' && macroNamed(arm.callee, macros) !== undefined
    const isOwnText = (arm: Expression) => rules.literalsAreText && autoescape && Boolean(literalText(arm))
    const split = splitAtArms(statement, (arm) => (autoescape && isSafe(arm)) || callsMacro(arm) || isOwnText(arm))
    if (split) return this.#statement(split, context)
    if (rules.literalsAreText && literalText(value) === '') return []

    const shown = isSafe(value) ? value.input : value
    const print = {
      kind: 'print',
      value,
      rules,
      autoescape: autoescape && shown === value,
      escaping: undefined,
      site,
    } as const
    const outlet = shownOutlet(shown, outlets)
    noteReads(outlet ? valuesOf(outlet.given) : [value], outlets)
    if (outlets && outlet) return outlets.content.fill(outlet.key, print, outlet.given)
    if (value.kind !== 'call' || !callsMacro(value)) return print
    return this.embedder.macro(value, { ...NO_SLOTS, site, context })
  }

  #branches(statement: StatementOf<'if'>, site: Site, context: LinkContext): Step {
    const branches = statement.branches.map(({ test, body }) => ({
      test: foldOutletTests(test, context.outlets),
      body: this.steps(body, context),
    }))
    return { kind: 'if', branches, otherwise: this.steps(statement.otherwise, context), site }
  }

  #macro(statement: StatementOf<'macro'>, context: LinkContext): Content {
    const { parameters, outlet, sees, span } = statement
    const macros = seenBy(statement, context.macros)
    const outlets = outlet === 'slot' ? handedOutlets() : undefined
    const inner = withVariables({ ...context, files: [span.source.name], outlets, macros, rest: undefined }, parameters)
    return {
      kind: 'macro',
      signature: signatureOf(statement),
      parameters,
      outlet,
      sees,
      body: this.scope(statement.body, inner),
    }
  }

  #action(statement: StatementOf<'action'>, site: Site, context: LinkContext): Step {
    const { name, args, kwargs, needsContext, target } = statement
    const { outlets, autoescape } = context
    if (needsContext && outlets) outlets.content.readAsValue = true
    if (target !== undefined) reassign(target, outlets)
    const nodes = statement.body?.map((node) => ({
      steps: this.steps([node], context),
      site: { ...site, span: node.span },
    }))
    return { kind: 'action', name, args, kwargs, needsContext, nodes, target, autoescape, escaping: undefined, site }
  }
}

/** After `set slot = x`, the name is an ordinary variable and no longer an outlet. */
function reassign(name: string, outlets: Outlets | undefined): void {
  if (!outlets?.names.includes(name)) return
  outlets.names = outlets.names.filter((other) => other !== name)
  outlets.content.readAsValue = true
}

/** Throws for a wrong call of a known macro, so that `strana check` shows it. Adds each macro that is named to `read`. */
function checkCalls(expression: Expression, { macros, via }: LinkContext, read: KnownMacro[]): void {
  walkExpression(expression, (call) => {
    const named = macroNamed(call, macros)
    if (named) read.push(named)
    if (call.kind !== 'call' || call.convention !== 'strana') return
    const { callee } = call
    const macro = macroNamed(callee, macros)
    if (macro && !hasSpread(call)) argumentsFor(macro.definition, call, via)
    if (callee.kind !== 'member') return
    const [exports, key] = [fileNamed(callee.owner, macros)?.exports, literalText(callee.key)]
    if (!exports || key === undefined || exports.has(key)) return
    const reason = `${quote(textOf(callee.owner.span))} has no macro ${quote(key)}${didYouMean(key, exports)}`
    throw errorAt({ span: callee.key.span, via }, 'no-such-variable', reason)
  })
}
