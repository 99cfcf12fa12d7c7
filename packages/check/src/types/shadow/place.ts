import type { ErrorCode, TemplateError } from '#core'
import {
  type Body,
  errorAt,
  type Files,
  type Parameter,
  type ParsedFile,
  type Settings,
  type Site,
  type Source,
  type Span,
  type Vocabulary,
} from '#internal'
import { Scope, type Variable } from './scope.js'
import { type Code, type Role, ts } from './text.js'

/** What stays the same for a whole shadow. */
export interface Writing {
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
  write(place: Place, body: Body): Code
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
  readonly isJudgedElsewhere: boolean
}

/** Where in a template code is being written for. */
export class Place {
  readonly writing: Writing
  readonly scope: Scope
  readonly origin: Origin

  constructor(writing: Writing, scope: Scope, origin: Origin) {
    this.writing = writing
    this.scope = scope
    this.origin = origin
  }

  inside(scope = new Scope(this.scope)): Place {
    return new Place(this.writing, scope, this.origin)
  }

  from(origin: Partial<Origin>): Place {
    return new Place(this.writing, this.scope, { ...this.origin, ...origin })
  }

  write(body: Body): Code {
    return this.writing.write(this, body)
  }

  mark(span: Span, role: Role, code: Code): Code {
    const site = { span, via: this.origin.via }
    return { site, role: this.origin.isJudgedElsewhere ? { kind: 'silent' } : role, code }
  }

  silent(span: Span, code: Code): Code {
    return this.mark(span, { kind: 'silent' }, code)
  }

  word(span: Span, text: string): Code {
    return this.mark(span, { kind: 'word', variables: undefined }, text)
  }

  variable(span: Span, { id }: Variable): Code {
    return this.mark(span, { kind: 'word', variables: () => this.scope.names() }, id)
  }

  demand(span: Span, errorCode: ErrorCode, reason: (Role & { kind: 'demand' })['reason'], code: Code): Code {
    return this.mark(span, { kind: 'demand', code: errorCode, reason }, code)
  }

  fault(span: Span, code: ErrorCode, reason: string): void {
    if (!this.origin.isJudgedElsewhere) this.writing.faults.push(errorAt({ span, via: this.origin.via }, code, reason))
  }

  /** Makes a variable in this scope. */
  declare(name: string, span: Span | undefined, declaration?: Parameter): Variable {
    const { ids } = this.writing
    const variable = {
      kind: 'variable',
      id: `${name.replace(/[^\w$]/g, '_')}__${ids.length}`,
      declaration,
      implies: undefined,
    } as const
    // A word would be the first that a position finds, and here the variable has no type yet.
    ids.push(span ? this.mark(span, { kind: 'tag' }, variable.id) : variable.id)
    this.scope.define(name, variable)
    return variable
  }

  /** Makes one that holds `value`, which is of the app's own type. */
  bind(name: string, span: Span | undefined, value: Code, declaration?: Parameter): Code {
    return this.assign(this.declare(name, span, declaration), span, value)
  }

  assign(variable: Variable, span: Span | undefined, value: Code): Code {
    return ts`${span ? this.variable(span, variable) : variable.id} = __.seen(${value});\n`
  }

  /** The type that a prop or a parameter declares, in whichever file. */
  typeOf({ nameSpan: { source, start } }: Parameter): string {
    const { file, specifierOf } = this.writing
    const module = source === file.source ? '' : `import(${JSON.stringify(specifierOf(source))}).`
    return `${module}__Types[${start}]`
  }
}
