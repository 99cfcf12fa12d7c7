import type { ErrorCode, TemplateError } from '#core'
import {
  type Arguments,
  type Binding,
  type Body,
  errorAt,
  type Files,
  lookUp,
  type Parameter,
  type ParsedFile,
  type Point,
  type Settings,
  type Site,
  type Source,
  type Span,
  type Statement,
  type Vocabulary,
  visibleAt,
} from '#internal'
import type { Meaning, NameFinder, Names, Variable } from './names.js'
import { type Code, type Role, ts } from './text.js'

/** What stays the same for a whole shadow. */
export interface ShadowState {
  readonly file: ParsedFile
  readonly files: Files
  readonly settings: Settings
  readonly vocabulary: Vocabulary
  /** The variables, which are all declared at the top so that TypeScript follows their assignments. */
  readonly ids: Code[]
  /** Those that a `set` makes, which may not have run. */
  readonly settable: string[]
  /** Mistakes that need no TypeScript. */
  readonly faults: TemplateError[]
  /** How the shadow imports that of another file. */
  specifierOf(source: Source): string
  write(writer: ShadowWriter, body: Body): Code
}

/** The file that a statement is from, and how it was reached. */
export interface Origin {
  readonly via: Site | undefined
  /** The files that are being written in place, outermost first. */
  readonly chain: readonly Source[]
  /** The file that is being written and its ancestors. */
  readonly family: readonly ParsedFile[]
  /** For a file with no props, the paths that it tests: some callers may lack them. */
  readonly tested: ReadonlySet<string> | undefined
  /** Whether a name that is not declared may be anything. */
  readonly isLenient: boolean
  /** Whether the file's own shadow reports its mistakes. */
  readonly isCheckedElsewhere: boolean
  /** Writes what the caller has put in a slot with parameters, for one call of that slot. */
  readonly fill: ((atCall: ShadowWriter, slot: string, call: Arguments) => Code) | undefined
}

/** Writes the shadow's code for one point in a template. */
export class ShadowWriter implements NameFinder {
  readonly state: ShadowState
  readonly names: Names
  readonly point: Point
  readonly origin: Origin

  constructor(state: ShadowState, names: Names, origin: Origin, point = names.analysis.startOf(names.analysis.body)) {
    this.state = state
    this.names = names
    this.origin = origin
    this.point = point
  }

  at(statement: Statement): ShadowWriter {
    return new ShadowWriter(this.state, this.names, this.origin, this.names.analysis.pointOf(statement))
  }

  /** At the start of one of a statement's bodies. */
  inside(body: Body): ShadowWriter {
    return new ShadowWriter(this.state, this.names, this.origin, this.names.analysis.startOf(body))
  }

  from(origin: Partial<Origin>): ShadowWriter {
    return new ShadowWriter(this.state, this.names, { ...this.origin, ...origin }, this.point)
  }

  write(body: Body): Code {
    return this.state.write(this, body)
  }

  find(name: string): Meaning | undefined {
    const { meanings, outside } = this.names
    const binding = lookUp(name, this.point)
    // A prop is a binding whose value comes from outside.
    return (binding && meanings.get(binding)) ?? outside.given.get(name) ?? outside.includer?.find(name)
  }

  visibleNames(): string[] {
    const { given, includer } = this.names.outside
    return [...visibleAt(this.point).map(({ name }) => name), ...given.keys(), ...(includer?.visibleNames() ?? [])]
  }

  get mayHaveMore(): boolean {
    return this.point.isOpen || (this.names.outside.includer?.mayHaveMore ?? false)
  }

  mark(span: Span, role: Role, code: Code): Code {
    const site = { span, via: this.origin.via }
    return { site, role: this.origin.isCheckedElsewhere ? { kind: 'silent' } : role, code }
  }

  silent(span: Span, code: Code): Code {
    return this.mark(span, { kind: 'silent' }, code)
  }

  word(span: Span, text: string): Code {
    return this.mark(span, { kind: 'word', variables: undefined }, text)
  }

  variable(span: Span, { id }: Variable): Code {
    return this.mark(span, { kind: 'word', variables: () => this.visibleNames() }, id)
  }

  demand(span: Span, errorCode: ErrorCode, reason: (Role & { kind: 'demand' })['reason'], code: Code): Code {
    return this.mark(span, { kind: 'demand', code: errorCode, reason }, code)
  }

  fault(span: Span, code: ErrorCode, reason: string): void {
    if (!this.origin.isCheckedElsewhere) this.state.faults.push(errorAt({ span, via: this.origin.via }, code, reason))
  }

  /** Makes a variable of the shadow. `span` is where the template defines it. */
  declare(name: string, span: Span | undefined, declaration?: Parameter): Variable {
    const { ids } = this.state
    const variable = {
      kind: 'variable',
      id: `${name.replace(/[^\w$]/g, '_')}__${ids.length}`,
      declaration,
      implies: undefined,
    } as const
    // Not marked as a word: a hover would then land on this declaration, where the variable has no type yet.
    ids.push(span ? this.mark(span, { kind: 'tag' }, variable.id) : variable.id)
    return variable
  }

  /** Makes the variable for a binding, and gives it `value`, which is of the app's own type. */
  bind(binding: Binding, span: Span | undefined, value: Code, declaration?: Parameter): Code {
    const variable = this.declare(binding.name, span, declaration)
    this.names.meanings.set(binding, variable)
    return this.assign(variable, span, value)
  }

  /** The same for a name that this scope starts with, such as a loop's item. */
  bindOwn(name: string, span: Span | undefined, value: Code, declaration?: Parameter): Code {
    return this.bind(this.point.scope.bindings.get(name) as Binding, span, value, declaration)
  }

  /** The same for a name that a template is given from outside. */
  pass(given: Map<string, Variable>, name: string, span: Span | undefined, value: Code, declaration?: Parameter): Code {
    const variable = this.declare(name, span, declaration)
    given.set(name, variable)
    return this.assign(variable, span, value)
  }

  assign(variable: Variable, span: Span | undefined, value: Code): Code {
    return ts`${span ? this.variable(span, variable) : variable.id} = __.seen(${value});\n`
  }

  /** The type that a prop or a parameter declares, in whichever file. */
  typeOf({ nameSpan: { source, start } }: Parameter): string {
    const { file, specifierOf } = this.state
    const module = source === file.source ? '' : `import(${JSON.stringify(specifierOf(source))}).`
    return `${module}__Types[${start}]`
  }
}
