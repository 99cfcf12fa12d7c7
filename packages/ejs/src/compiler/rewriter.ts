import type { AnyNode, Identifier } from 'acorn'
import { access, literal, type Module } from '#internal'
import { hygienic } from '../generated-names.js'
import { functionSourceOf } from './function-source.js'
import { childrenOf } from './nodes.js'
import type { View, Write } from './view.js'

/** The author's JavaScript, with a gap for each write. */
export type Part = string | Write

/** No data may take these over. */
const NEVER_DATA = new Set(['undefined', 'arguments', 'eval'])

/**
 * Copies a file's JavaScript, and gives its names the meaning that they have under `with`, which V8 cannot optimise.
 * A free name becomes a property of whichever object has it: `user` is `user_1($data, site).user`. So it can be read,
 * called, assigned and deleted alike. The file's `var`s are properties of `$vars`, behind the data.
 */
export class Rewriter {
  /** What `$vars` starts with: the code of each property, by its name. */
  readonly variables = new Map<string, string>()
  readonly #view: View
  readonly #module: Module
  readonly #siteOf: (node: AnyNode) => number
  /** The code for the names that every file has, such as `locals`. */
  readonly #given: ReadonlyMap<string, string>
  #parts: Part[] = []

  constructor(view: View, module: Module, siteOf: (node: AnyNode) => number, given: ReadonlyMap<string, string>) {
    this.#view = view
    this.#module = module
    this.#siteOf = siteOf
    this.#given = given
    if (view.names.isDynamic) for (const [name, code] of given) this.variables.set(name, code)
  }

  parts(node: AnyNode): Part[] {
    this.#parts = []
    this.#copy(node)
    return this.#parts
  }

  /** Code that can be an argument. */
  expression(node: AnyNode): string {
    const code = this.parts(node).join('')
    return node.type === 'SequenceExpression' ? `(${code})` : code
  }

  #add(code: string): void {
    const parts = this.#parts
    if (typeof parts.at(-1) === 'string') parts[parts.length - 1] += code
    else parts.push(code)
  }

  #copy(node: AnyNode): void {
    const view = this.#view
    const write = view.writeOf(node)
    const functionSource = functionSourceOf(node, view)
    if (write) this.#parts.push(write)
    else if (functionSource !== undefined) this.#add(literal(functionSource))
    else if (node.type === 'Identifier' && view.names.isVariable(node)) this.#add(this.#variable(node))
    else if (node.type === 'Property' && node.shorthand) {
      this.#add(`${(node.key as Identifier).name}: `)
      this.#copy(node.value)
    } else if (node.type === 'VariableDeclaration' && node.kind === 'var' && !view.names.functionAround(node)) {
      const parent = view.names.parentOf(node)
      const isLoopTarget = 'left' in parent && parent.left === node
      const isStatement = !isLoopTarget && !(parent.type === 'ForStatement' && parent.init === node)
      this.#add(isLoopTarget ? '' : 'void (')
      for (const [index, declarator] of node.declarations.entries()) {
        this.#add(index > 0 ? ', ' : '')
        this.#copy(declarator)
      }
      this.#add(isLoopTarget ? '' : isStatement ? ');' : ')')
    } else this.#copyAround(node)
  }

  #copyAround(node: AnyNode): void {
    const { code } = this.#view.script
    let copied = node.start
    for (const child of childrenOf(node)) {
      const [before, after] = this.#frame(child, node)
      this.#add(code.slice(copied, child.start) + before)
      this.#copy(child)
      this.#add(after)
      copied = child.end
    }
    this.#add(code.slice(copied, node.end))
  }

  /** What goes before and after a child. */
  #frame(child: AnyNode, parent: AnyNode): readonly [string, string] {
    if (parent.type === 'NewExpression' && parent.callee === child) return ['(', ')']
    if (parent.type === 'WithStatement' && parent.object === child) return ['$ejs.scope((', '))']
    if (parent.type === 'CatchClause' && parent.body === child && parent.param?.type === 'Identifier')
      return [`{ $ejs.restoreNames(${hygienic(parent.param.name)}); `, ' }']
    if (!this.#isLocated(child, parent)) return ['', '']
    const at = `at = ${this.#siteOf(child)}`
    return parent.type === 'IfStatement' ? [`(${at}, `, ')'] : [`${at}; `, '']
  }

  /** Whether a statement or condition records its site for errors. In a function that writes nothing, the caller's site stands. */
  #isLocated(node: AnyNode, parent: AnyNode): boolean {
    const view = this.#view
    const isListed =
      parent.type === 'Program' ||
      parent.type === 'BlockStatement' ||
      (parent.type === 'SwitchCase' && parent.test !== node)
    if (!isListed && !(parent.type === 'IfStatement' && parent.test === node)) return false
    if (/^(?:Empty|If|Break|Continue)Statement$|^FunctionDeclaration$/.test(node.type)) return false
    if (node.type === 'ExpressionStatement' && (node.directive || view.writeOf(node.expression))) return false
    const around = view.names.functionAround(node)
    return !around || view.writesIn(around)
  }

  #variable(node: Identifier): string {
    const { names, settings } = this.#view
    const { name } = node
    const binding = names.bindingOf(node)
    if (binding === 'lexical' || (!binding && NEVER_DATA.has(name))) return hygienic(name)
    const given = this.#given.get(name)
    if (binding || given)
      this.variables.set(name, binding === 'hoisted' ? accessorOf(name) : (given ?? `${literal(name)}: undefined`))
    if (names.isDynamic && !settings.strict) return hygienic(name)

    const parent = names.parentOf(node)
    const isAsked = parent.type === 'UnaryExpression' && (parent.operator === 'typeof' || parent.operator === 'delete')
    const mayBeMissing = isAsked || (!settings.strict && names.isAssigned(node))
    const inData = settings.readsData ? `${literal(name)} in data ? data : ` : ''
    const owner = (rest: string, argument: string) =>
      `${this.#module.constant(name, rest)}($data, ${argument})${access(name)}`
    if (binding || given) return inData ? owner(`(data, other) => ${inData}other`, '$vars') : `$vars${access(name)}`
    if (mayBeMissing) return owner(`(data, other) => ${inData}other`, '$ejs.global')
    const key = literal(name)
    return owner(
      `(data, site) => ${inData}${key} in globalThis ? globalThis : links.missing(${key}, data, site)`,
      `${this.#siteOf(node)}`,
    )
  }
}

/** JavaScript itself assigns a hoisted function to a real variable. */
function accessorOf(name: string): string {
  const variable = hygienic(name)
  return `get ${name}() { return ${variable}; }, set ${name}($value) { ${variable} = $value; }`
}
