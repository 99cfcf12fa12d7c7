import type { AnyNode, Identifier } from 'acorn'
import { errorAt, type Source } from '#internal'
import { childrenOf, isFunction, methodNameOf, type NodeOf, stringOf } from './nodes.js'
import type { Piece } from './scanner.js'
import { Names } from './scopes.js'
import { type Paste, Script, type ScriptSettings, UNMATCHED } from './script.js'

/** The options that change a file's code. */
export interface ViewSettings extends ScriptSettings {
  /** Whether free names are read from the data. */
  readonly readsData: boolean
  /** Whether a file works on a copy of its data, which the files that it includes do not see. */
  readonly copiesData: boolean
  readonly localsName: string
  readonly outputFunctionName: string | undefined
  readonly destructuredLocals: readonly string[]
  /** Whether the app's own function escapes each print. */
  readonly hasOwnEscape: boolean
  /** Whether a printed `include` waits for its file with no `await`, where it can. */
  readonly awaitsIncludes: boolean
}

/** A text or a print. */
export interface Write {
  readonly piece: Piece
  readonly call: NodeOf<'CallExpression'>
}

/** `<%- include(name, data) %>`. */
export interface PrintedInclude {
  readonly name: AnyNode
  readonly data: AnyNode | undefined
  readonly call: AnyNode
  readonly waits: boolean
}

/** The methods that are done with their callback when they return. */
const ITERATES = /^(?:forEach|map|flatMap|filter|some|every|find|findIndex|reduce|call|apply)$/

/** A parsed file, with what is known of the ways in which it writes. */
export class View {
  readonly script: Script
  readonly names: Names
  readonly settings: ViewSettings
  /** Whether it reads or replaces what it has written, as `__output`. */
  readonly editsOutput: boolean
  /** The routines: functions that write, and are called elsewhere than where they are defined. */
  readonly routines = new Set<AnyNode>()
  /** Whether some routine may be called from anywhere, so that its place cannot be known. */
  hasUntrackedRoutine = false
  /**
   * Whether it can tell when its text is written, or can lose it: it catches errors, returns early, or writes from a
   * function that others may call. Its writes are then not joined, and its output is kept apart from other files'.
   */
  needsExactOrder = false
  /** The writes, the calls of routines, and every node around one. */
  readonly #writing = new Set<AnyNode>()
  readonly #routineCalls = new Set<AnyNode>()
  readonly #mayReplaceInclude: boolean

  constructor(source: Source, settings: ViewSettings, paste: Paste) {
    this.settings = settings
    this.script = new Script(source, settings, paste)
    this.names = new Names(this.script.program, settings.strict)
    const { names } = this
    this.editsOutput = names.identifiers.some((name) => names.isFree(name, '__output'))
    this.#mayReplaceInclude =
      names.isDynamic || names.identifiers.some((name) => names.isFree(name, 'include') && names.isAssigned(name))
    this.needsExactOrder = this.editsOutput
    this.#survey(this.script.program)
    for (const name of ['__append', settings.outputFunctionName]) this.#followCallsOf(name)
  }

  writeOf(node: AnyNode): Write | undefined {
    const piece = this.script.writeOf(node)
    return piece && { piece, call: node as Write['call'] }
  }

  writesIn(node: AnyNode): boolean {
    return this.#writing.has(node)
  }

  /** Whether a call runs one of the routines, or the output function. */
  callsRoutine(node: AnyNode): boolean {
    return this.#routineCalls.has(node)
  }

  /** How often a function runs where it stands: it is called there, or is a callback. Nothing for any other. */
  runsInPlace(node: AnyNode): 'once' | 'repeatedly' | undefined {
    const { names } = this
    const parent = names.parentOf(node)
    if (parent.type === 'MemberExpression') {
      const call = names.parentOf(parent)
      return call.type === 'CallExpression' && /^(?:call|apply)$/.test(methodNameOf(call) ?? '') ? 'once' : undefined
    }
    if (parent.type !== 'CallExpression') return undefined
    if (parent.callee === node) return 'once'
    // One of the file's own functions may write something else first.
    return parent.callee.type === 'Identifier' && names.bindingOf(parent.callee) ? undefined : 'repeatedly'
  }

  printedInclude({ piece, call: write }: Write): PrintedInclude | undefined {
    const { names, settings } = this
    const [printed, ...others] = write.arguments
    const isAwaited = printed?.type === 'AwaitExpression'
    const call = isAwaited ? printed.argument : printed
    if (piece.kind !== 'raw' || call?.type !== 'CallExpression' || others.length > 0 || this.#mayReplaceInclude)
      return undefined
    const [name, data] = call.arguments
    const isPlain = call.arguments.length <= 2 && call.arguments.every(({ type }) => type !== 'SpreadElement')
    if (!name || !isPlain || !names.isFree(call.callee, 'include')) return undefined
    if (isAwaited || !settings.async) return { name, data, call, waits: isAwaited && settings.async }
    // Otherwise it prints a promise, as any value.
    return settings.awaitsIncludes ? { name, data, call, waits: !names.functionAround(write) } : undefined
  }

  /** Each name that an `include` spells out, wherever it stands. */
  get includedNames(): { name: string; node: AnyNode }[] {
    const { names } = this
    return names.identifiers.flatMap((use) => {
      const call = names.isFree(use, 'include') ? names.parentOf(use) : undefined
      const node = call?.type === 'CallExpression' && call.callee === use ? call.arguments[0] : undefined
      const name = stringOf(node)
      return node && name !== undefined ? { name, node } : []
    })
  }

  #survey(node: AnyNode): void {
    const { names, script } = this
    if (script.writeOf(node)) {
      if (names.parentOf(node).type !== 'ExpressionStatement')
        throw errorAt(script.siteOf(node), 'syntax', `SyntaxError: ${UNMATCHED}`)
      this.#markWriting(node)
    }
    const returnsEarly = node.type === 'ReturnStatement' && !names.functionAround(node)
    if (returnsEarly || node.type === 'TryStatement') this.needsExactOrder = true
    for (const child of childrenOf(node)) this.#survey(child)
  }

  #markWriting(write: AnyNode): void {
    const { names } = this
    for (let node = write; node && !this.#writing.has(node); node = names.parentOf(node)) {
      this.#writing.add(node)
      if (!isFunction(node)) continue
      const parent = names.parentOf(node)
      const runs = this.runsInPlace(node)
      const isDeferred = node.async || node.generator
      const iterates = parent.type === 'CallExpression' && ITERATES.test(methodNameOf(parent) ?? '')
      if (isDeferred || !(runs === 'once' || iterates)) this.needsExactOrder = true
      if (runs) continue
      this.routines.add(node)
      const name =
        node.type === 'FunctionDeclaration' ? node.id : parent.type === 'VariableDeclarator' ? parent.id : null
      if (name?.type !== 'Identifier' || node.generator) this.hasUntrackedRoutine = true
      else this.#followCallsOf(name.name, name)
      return
    }
  }

  /** Marks the calls of a routine. It ignores scopes: another variable of that name can only make a place count as unknown. */
  #followCallsOf(name: string | undefined, declaration?: Identifier): void {
    const { names } = this
    for (const use of names.identifiers.filter((other) => other.name === name && other !== declaration)) {
      const call = names.parentOf(use)
      this.needsExactOrder = true
      if (call.type === 'CallExpression' && (call.callee === use || ITERATES.test(methodNameOf(call) ?? ''))) {
        this.#routineCalls.add(call)
        this.#markWriting(call)
      } else this.hasUntrackedRoutine = true
    }
  }
}
