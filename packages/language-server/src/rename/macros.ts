import {
  childrenOf,
  type Definition,
  type Expression,
  exportsOf,
  expressionsOf,
  isSpeltOut,
  isSpread,
  literalText,
  macroOf,
  quote,
  type Read,
  type Span,
  type StatementOf,
  walkExpression,
} from '#internal'
import type { Mentions } from './mentions.js'
import { type Origin, Origins, outside, spreadIn } from './origins.js'
import type { Family, Templates } from './templates.js'

/** These call content, whose parameters only the caller knows. */
const OUTLETS = ['slot', 'slots', 'caller']

/** Links what a file exports to its imports, and a macro's parameters to the arguments that name them. */
export class MacroLinker {
  readonly #templates: Templates
  readonly #mentions: Mentions
  readonly #origins = new Map<string, Origins>()

  constructor(templates: Templates, mentions: Mentions) {
    this.#templates = templates
    this.#mentions = mentions
  }

  link(): void {
    const { families } = this.#templates
    const statements = families.flatMap((family) => family.statements)
    const parameters = statements
      .flatMap((statement) => childrenOf(statement).flatMap(({ given }) => given))
      .filter(({ kind, name }) => kind === 'parameter' && name === this.#mentions.name)
    const namespaces = new Set<string>()
    for (const statement of statements) {
      if (statement.kind !== 'import') continue
      for (const { name, exported, span } of statement.targets) {
        if (exported === undefined) namespaces.add(name)
        else if (exported === this.#mentions.name) this.#linkExport(statement, span)
      }
    }
    for (const family of families) {
      const expressions: Expression[] = []
      for (const top of family.statements.flatMap(expressionsOf)) walkExpression(top, (one) => expressions.push(one))
      const reads = family.reads.filter(({ variable }) => namespaces.has(variable.name))
      for (const read of reads) this.#linkMember(read, expressions, family)
      if (parameters.length > 0) for (const call of expressions) this.#linkKeyword(call, parameters, family)
    }
  }

  #linkExport(statement: StatementOf<'import'>, span: Span): void {
    const exported = this.#exported(statement, this.#mentions.name)
    const { source } = statement.span
    this.#mentions.link(span, ...exported.map((definition) => definition.span))
    if (!isSpeltOut(statement.name))
      this.#mentions.link(span, outside(`${quote(source.name)} computes the name of a file that it imports`))
    else if (exported.length === 0)
      this.#mentions.link(
        span,
        outside(`${quote(source.name)} imports ${quote(this.#mentions.name)} from a file that lacks it`),
      )
  }

  /** `forms.field`. Any other use of `forms` may reach each of its macros by a name that is not written there. */
  #linkMember({ variable, point }: Read, expressions: readonly Expression[], family: Family): void {
    const { name } = this.#mentions
    const member = expressions.find((one) => one.kind === 'member' && one.owner === variable)
    const key = member?.kind === 'member' && !member.inBrackets ? member.key : undefined
    if (key && literalText(key) !== name) return
    const origins = this.#originsOf(variable.name).at(point, family)
    const imports = origins.flatMap(wholeImportOf)
    for (const statement of imports) {
      if (key) this.#linkExport(statement, key.span)
      if (key && imports.length === origins.length) continue
      const reason = `${quote(variable.span.source.name)} uses ${quote(variable.name)} in a way that cannot be followed`
      for (const { span } of this.#exported(statement, name)) this.#mentions.link(span, outside(reason))
    }
  }

  #linkKeyword(call: Expression, parameters: readonly Definition[], family: Family): void {
    if (call.kind !== 'call') return
    const { name } = this.#mentions
    const keyword = call.kwargs.find((one) => one.name === name)
    const spreads = [...call.args, ...call.kwargs.map(({ value }) => value)].some(isSpread)
    if (!keyword && !spreads) return
    const macros = this.#macrosCalled(call.callee, family)
    const isOf = (macro: Definition['statement']) => (parameter: Definition) => parameter.statement.span === macro.span
    const reached = macros ? macros.flatMap((macro) => parameters.filter(isOf(macro))) : parameters
    const reason = `${quote(call.span.source.name)} passes ${quote(name)} to something that may be this macro`
    for (const { span } of reached) {
      if (keyword) this.#mentions.link(span, keyword.nameSpan, ...(macros ? [] : [outside(reason)]))
      if (spreads) this.#mentions.link(span, spreadIn(call.span, name))
    }
    const lacks = macros?.some((macro) => !parameters.some(isOf(macro)))
    if (keyword && lacks && reached.length > 0) this.#mentions.link(keyword.nameSpan, outside(reason))
  }

  /** The macros that a call may reach: an empty list for the app's function, and `undefined` if it may be any. */
  #macrosCalled(callee: Expression, family: Family): StatementOf<'macro'>[] | undefined {
    const root = rootOf(callee)
    if (root.kind !== 'variable' || OUTLETS.includes(root.name)) return undefined
    const key = callee.kind === 'member' && callee.owner === root ? literalText(callee.key) : undefined
    const reads = family.reads.filter(({ variable }) => variable === root)
    const origins = reads.flatMap(({ point }) => this.#originsOf(root.name).at(point, family))
    const macros = origins.flatMap((origin) => {
      if (origin.kind === 'outside') return []
      if (origin.kind === 'argument') return [undefined]
      const { definition } = origin
      const { statement } = definition
      if (statement.kind !== 'import')
        return [callee === root ? macroOf({ kind: 'definition', definition }) : undefined]
      const exported = statement.targets.findLast(({ name }) => name === root.name)?.exported
      const wanted = callee === root ? exported : exported === undefined ? key : undefined
      if (wanted === undefined || !isSpeltOut(statement.name)) return [undefined]
      return this.#exported(statement, wanted).map((one) => macroOf({ kind: 'definition', definition: one }))
    })
    return macros.every((macro) => macro !== undefined) ? macros : undefined
  }

  #exported({ name: from }: StatementOf<'import'>, name: string): Definition[] {
    return this.#templates.targetsOf(from).flatMap((file) => exportsOf(file).get(name) ?? [])
  }

  #originsOf(name: string): Origins {
    const origins = this.#origins.get(name) ?? new Origins(this.#templates, name)
    this.#origins.set(name, origins)
    return origins
  }
}

function wholeImportOf(origin: Origin): StatementOf<'import'>[] {
  if (origin.kind !== 'definition') return []
  const { statement, name } = origin.definition
  const isWhole = statement.kind === 'import' && statement.targets.some((one) => one.name === name && !one.exported)
  return isWhole ? [statement] : []
}

function rootOf(path: Expression): Expression {
  return path.kind === 'member' ? rootOf(path.owner) : path
}
