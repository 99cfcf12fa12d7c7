import type { Site } from '../../errors/errors.js'
import type { FormName } from '../../runtime/program.js'
import type { Steps, Value, Visibility } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import { literal } from './code.js'
import { type ExpressionSettings, Expressions } from './expressions.js'
import { type ContextRef, Scope, type ScopeShape } from './scope.js'
import { Writer } from './writer.js'

/** What stays the same for a whole compiled template. */
export interface Generation {
  readonly settings: ExpressionSettings
  readonly contexts: Record<Exclude<Visibility, 'caller'>, ContextRef>
  writeSteps(frame: Frame, steps: Steps): void
}

/** A variable and the code for its value. */
export interface Bound {
  readonly name: string
  readonly code: string
  readonly mayBeCallable: boolean
}

export function nodeIdOf({ span }: Site): string {
  return literal(`${span.source.name}@${span.start}`)
}

/** Where code is being written: in which function, and in which scope. */
export class Frame {
  readonly generation: Generation
  readonly writer: Writer
  readonly scope: Scope

  constructor(generation: Generation, writer: Writer, scope: Scope) {
    this.generation = generation
    this.writer = writer
    this.scope = scope
  }

  write(steps: Steps): void {
    this.generation.writeSteps(this, steps)
  }

  expressions({ via }: Site): Expressions {
    return new Expressions(this.writer, this.scope, via, this.generation.settings)
  }

  contextFor(sees: Visibility): ContextRef {
    return sees === 'caller' ? this.scope.shape.context : this.generation.contexts[sees]
  }

  /** Opens the scope that `body` runs in, with its variables. Their code is evaluated outside it. `kind` marks a loop's pass or a file. */
  enter(
    body: Steps,
    site: Site,
    variables: readonly Bound[] = [],
    kind?: 'loop' | { readonly sees: Visibility },
  ): Frame {
    const isLoop = kind === 'loop'
    const file = isLoop ? undefined : kind
    const { writer } = this
    const usage = usageOf(body)
    // A `set` may have to update a variable that only the context around it knows of.
    const isDynamic = usage.needsContext || (usage.assigned.size > 0 && !file && this.scope.shape.isDynamic)
    let context = this.contextFor(file?.sees ?? 'caller')
    if (isDynamic) {
      const outer = context.code
      context = { code: writer.module.name('context'), nearest: undefined }
      writer.line(`const ${context.code} = ${outer}.enter(${nodeIdOf(site)}, ${literal(file ? 'file' : 'inner')});`)
    }
    const frame = this.#within({ outer: this.scope, context, isDynamic, file, isLoop, declarations: writer.section() })
    for (const { name, code, mayBeCallable } of variables) {
      writer.line(
        isDynamic
          ? `${context.code}.set(${literal(name)}, ${code});`
          : `let ${frame.scope.bind(name, mayBeCallable)} = ${code};`,
      )
    }
    return frame
  }

  /** The same function, in the scope that the inlined component `file` was called from. */
  atCallerOf(file: object): Frame {
    return new Frame(this.generation, this.writer, this.scope.callerOf(file))
  }

  /** A promise is stored as it is, so that the page gets as far as its first use before waiting. */
  bound(name: string, value: Value, site: Site): Bound {
    if (value.kind === 'deferred') return { name, code: this.#deferred(value.body, site), mayBeCallable: true }
    if (value.kind === 'slots') {
      const entries = [...value.bodies].map(([key, body]) => `[${literal(key)}]: ${this.#deferred(body, site)}`)
      return { name, code: `${this.writer.module.use('namedSlots')}({ ${entries.join(', ')} })`, mayBeCallable: false }
    }
    return { name, code: this.writer.kept(this.expressions(site).raw(value)), mayBeCallable: false }
  }

  /** A function that renders one node of an action's body, in the context that the action gives it. */
  nodeFunction(steps: Steps, form: FormName, site: Site): string {
    const writer = new Writer(this.writer.module, form)
    const context = { code: writer.module.name('context'), nearest: undefined }
    this.#within(
      { outer: this.scope, context, isDynamic: true, file: undefined, isLoop: false, declarations: writer.section() },
      writer,
    ).write(steps)
    return writer.finish([context.code, 'words', 'out'], site)
  }

  /** A path calls the functions it meets, so content that renders when it is read is just a function. */
  #deferred(body: Steps, site: Site): string {
    const [plain, waiting] = this.writer.form.bodyForms.map((form) => {
      const writer = new Writer(this.writer.module, form)
      new Frame(this.generation, writer, this.scope).enter(body, site).write(body)
      return writer.form.markup(writer.finish(['out'], site))
    })
    return waiting ? `() => r.canWait ? ${waiting} : ${plain}` : `() => ${plain}`
  }

  #within(shape: ScopeShape, writer = this.writer): Frame {
    return new Frame(this.generation, writer, new Scope(writer.module, shape))
  }
}
