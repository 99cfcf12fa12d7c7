import type { Site } from '../../errors/errors.js'
import type { FormName, Visibility } from '../../runtime/program.js'
import { type Boundary, type Content, isContent, type Steps, type Value } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import { literal } from './code.js'
import { Expressions } from './expressions.js'
import type { Module } from './module.js'
import type { ExpressionSettings } from './operands.js'
import { type ContextRef, LocalScope, type ScopeShape } from './scope.js'
import { Writer } from './writer.js'

/** What stays the same for a whole program. */
export interface Generation {
  readonly module: Module
  readonly settings: ExpressionSettings
  writeSteps(frame: Frame, steps: Steps): void
  contentCode(frame: Frame, content: Content, site: Site): string
}

/** What a template's or a macro's function shares with the functions inside it. */
interface Routine {
  readonly generation: Generation
  readonly contexts: Record<Exclude<Visibility, 'caller'>, ContextRef>
  /** The variables that a tag in it sets. */
  readonly assigned: ReadonlySet<string>
  /** Its first scope of its own. */
  top: LocalScope | undefined
}

/** A variable and the code for its value. */
export interface Bound {
  readonly name: string
  readonly code: string
  readonly mayBeCallable: boolean
}

/** No tag sets these, but a loop moves on, and a slot reads variables of its own. */
const CHANGING = ['forloop', 'slot', 'slots']

export function nodeIdOf({ span }: Site): string {
  return literal(`${span.source.name}@${span.start}`)
}

/** Where code is being written: in which function, and in which scope. */
export class Frame {
  readonly writer: Writer
  readonly scope: LocalScope
  readonly #routine: Routine

  private constructor(routine: Routine, writer: Writer, scope: LocalScope) {
    this.#routine = routine
    this.writer = writer
    this.scope = scope
  }

  /** Starts a function that runs `body` and has the parameters `r`, `context`, `out` and `depth`. */
  static open(generation: Generation, form: FormName, body: Steps, site: Site, givenData: boolean): Frame {
    const { module } = generation
    const writer = new Writer(module, form)
    const declarations = writer.section()
    /** A context that stays as it is for the whole function. */
    const fixed = (code: string, name: string): ContextRef => {
      let isDeclared = false
      const nearest = () => {
        if (!isDeclared) declarations.line(`const ${name} = ${code}.nearest;`)
        isDeclared = true
        return name
      }
      return { code, nearest }
    }
    const contexts = { request: fixed('r.root', 'request'), globals: { code: 'r.globals', nearest: undefined } }
    const context = givenData ? fixed('context', 'data') : { code: 'context', nearest: undefined }
    const given = new LocalScope(module, {
      outer: undefined,
      context,
      isDynamic: true,
      file: undefined,
      pass: undefined,
      declarations,
      canWait: form === 'async',
    })
    const routine: Routine = { generation, contexts, assigned: usageOf(body).assigned, top: undefined }
    const frame = new Frame(routine, writer, given).enter(body, site, [], { sees: 'caller' })
    routine.top = frame.scope
    return frame
  }

  get generation(): Generation {
    return this.#routine.generation
  }

  write(steps: Steps): void {
    this.generation.writeSteps(this, steps)
  }

  expressions({ via }: Site): Expressions {
    const { generation, top } = this.#routine
    return new Expressions(this.writer, this.scope, top ?? this.scope, via, generation.settings)
  }

  contextFor(sees: Visibility): ContextRef {
    return sees === 'caller' ? this.scope.shape.context : this.#routine.contexts[sees]
  }

  /** Opens the scope that `body` runs in, with its variables. `kind` marks a loop's pass or a file. */
  enter(body: Steps, site: Site, variables: readonly Bound[] = [], kind?: ScopeShape['pass'] | Boundary): Frame {
    const [pass, file] = typeof kind === 'string' ? [kind, undefined] : [undefined, kind]
    const { writer } = this
    const usage = usageOf(body)
    // A `set` may have to update a variable that only the context around it knows of.
    const isDynamic = usage.needsContext || (usage.assigned.size > 0 && !file && this.scope.shape.isDynamic)
    let context = this.#contextAt(file?.sees ?? 'caller', site)
    if (isDynamic) {
      const outer = context.code
      context = { code: writer.module.name('context'), nearest: undefined }
      writer.compute(`const ${context.code} = ${outer}.enter(${nodeIdOf(site)}, ${literal(file ? 'file' : 'inner')});`)
    }
    const frame = this.#within({ outer: this.scope, context, isDynamic, file, pass })
    for (const variable of variables) frame.bind(variable)
    return frame
  }

  /** Makes a variable at the start of this scope. One that `isItem` of a loop is taken as it lies in its list. */
  bind({ name, code, mayBeCallable }: Bound, isItem = false): void {
    const { writer, scope } = this
    const { isDynamic, context } = scope.shape
    writer.compute(
      isDynamic
        ? `${context.code}.set(${literal(name)}, ${code});`
        : `let ${scope.bind(name, mayBeCallable, isItem)} = ${code};`,
    )
  }

  /** The same function, in the scope that the inlined component `file` was called from. */
  atCallerOf(file: Boundary): Frame {
    return new Frame(this.#routine, this.writer, this.scope.callerOf(file))
  }

  /** The JavaScript variables that `body` only reads, and that may have changed by the time it runs. */
  changingFor(body: Steps): string[] {
    const { reads, assigned } = usageOf(body)
    const mayChange = (name: string) => CHANGING.includes(name) || this.#routine.assigned.has(name)
    const names = new Set([...reads].filter((name) => mayChange(name) && !assigned.has(name)))
    return this.scope.variablesBehind(names).filter((id) => id !== 'context')
  }

  /** The same scope, in a new function. */
  inFunction(form: FormName): Frame {
    return new Frame(this.#routine, this.writer.nested(form), this.scope)
  }

  /** A promise is stored as it is, so that the page gets as far as its first use before waiting. */
  bound(name: string, value: Value, site: Site): Bound {
    const code = isContent(value) ? this.generation.contentCode(this, value, site) : this.expressions(site).kept(value)
    return { name, code, mayBeCallable: value.kind === 'lazy' || value.kind === 'prop' }
  }

  /** A function that renders one node of an action's body, in the context that the action gives it. */
  nodeFunction(steps: Steps, form: FormName, site: Site): string {
    const frame = this.inFunction(form)
    const { writer } = frame
    const context = { code: writer.module.name('context'), nearest: undefined }
    frame.#within({ outer: this.scope, context, isDynamic: true, file: undefined, pass: undefined }).write(steps)
    return writer.finish([context.code, 'words', 'out'], site)
  }

  #contextAt(sees: Boundary['sees'], site: Site): ContextRef {
    if (typeof sees === 'string') return this.contextFor(sees)
    const { writer } = this
    const code = writer.module.name('home')
    writer.compute(
      `const ${code} = ${writer.module.call('homeOf', this.expressions(site).callee(sees.macro), literal(sees.id))};`,
    )
    return { code, nearest: undefined }
  }

  #within(shape: Omit<ScopeShape, 'declarations' | 'canWait'>): Frame {
    const { writer } = this
    const scope = new LocalScope(writer.module, {
      ...shape,
      declarations: writer.section(),
      canWait: writer.form.name === 'async',
    })
    return new Frame(this.#routine, writer, scope)
  }
}
