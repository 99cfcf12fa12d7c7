import type { AnyNode, Function as FunctionNode, Identifier, Pattern, Program } from 'acorn'
import { childrenOf, isFunction } from './nodes.js'

/**
 * A `lexical` binding hides the data. The data hides the others, as it would under `with`: a file's own `var`, and a
 * function that is `hoisted` out of a block at the top of the file.
 */
type BindingKind = 'lexical' | 'var' | 'hoisted'

class ScriptScope {
  readonly parent: ScriptScope | undefined
  /** The scope that takes this one's `var`s. */
  readonly hoistsTo: ScriptScope
  readonly bindings = new Map<string, BindingKind>()

  constructor(parent: ScriptScope | undefined, takesVars = false) {
    this.parent = parent
    this.hoistsTo = takesVars || !parent ? this : parent.hoistsTo
  }

  declare(name: string, kind: BindingKind = 'lexical'): void {
    if (this.bindings.get(name) !== 'hoisted') this.bindings.set(name, this.parent ? 'lexical' : kind)
  }

  /** The nearest scope that declares a name. */
  homeOf(name: string): ScriptScope | undefined {
    return this.bindings.has(name) ? this : this.parent?.homeOf(name)
  }
}

/** What each name in a script stands for. */
export class Names {
  /** Whether a name can be known only when the file runs, because it has `with` or calls `eval`. */
  isDynamic = false
  readonly #scopes = new Map<Identifier, ScriptScope>()
  readonly #parents = new Map<AnyNode, AnyNode>()
  /** The names that some function is declared under. */
  readonly #functionNames = new Set<string>()
  readonly #isStrict: boolean

  constructor(program: Program, isStrict: boolean) {
    this.#isStrict = isStrict
    this.#visitChildren(program, new ScriptScope(new ScriptScope(undefined)))
  }

  /** Every identifier that names a variable, where it is declared too. Keys and labels are not among them. */
  get identifiers(): Identifier[] {
    return [...this.#scopes.keys()]
  }

  /** The names that have a declaration, in whichever scope. */
  get declared(): string[] {
    return [...new Set(this.identifiers.flatMap((node) => (this.bindingOf(node) ? node.name : [])))]
  }

  isVariable(node: Identifier): boolean {
    return this.#scopes.has(node)
  }

  /** Nothing for a free name. */
  bindingOf(node: Identifier): BindingKind | undefined {
    return this.#homeOf(node)?.bindings.get(node.name)
  }

  /** The function that a name stands for, if it is declared as that function and never given another value. */
  functionNamedBy(node: Identifier): AnyNode | undefined {
    const home = this.#homeOf(node)
    if (!home || !this.#functionNames.has(node.name)) return undefined
    const values = this.identifiers
      .filter((other) => other.name === node.name && this.#homeOf(other) === home)
      .flatMap((other) => this.#valueGivenAt(other) ?? [])
    const [only] = values
    return only && values.length === 1 && isFunction(only) ? only : undefined
  }

  /** Whether a node is the name `name`, and no declaration in the file gives it a meaning. */
  isFree(node: AnyNode, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && this.isVariable(node) && !this.bindingOf(node)
  }

  /** Whether a name is given a value without being read. */
  isAssigned(node: Identifier): boolean {
    const parent = this.parentOf(node)
    switch (parent.type) {
      case 'AssignmentExpression':
        return parent.left === node && parent.operator === '='
      case 'AssignmentPattern':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === node
      case 'Property':
        return parent.value === node && this.parentOf(parent).type === 'ObjectPattern'
      default:
        return parent.type === 'ArrayPattern' || parent.type === 'RestElement'
    }
  }

  parentOf(node: AnyNode): AnyNode {
    return this.#parents.get(node) as AnyNode
  }

  /** The function whose own code holds a node. */
  functionAround(node: AnyNode): AnyNode | undefined {
    let outer = this.#parents.get(node)
    while (outer && !isFunction(outer) && outer.type !== 'StaticBlock') outer = this.#parents.get(outer)
    return outer
  }

  #homeOf(node: Identifier): ScriptScope | undefined {
    return this.#scopes.get(node)?.homeOf(node.name)
  }

  /** What a name is set to where it stands, or the name itself if that is not spelt out. Nothing where it is only read. */
  #valueGivenAt(node: Identifier): AnyNode | undefined {
    const parent = this.parentOf(node)
    if (parent.type === 'VariableDeclarator' && parent.id === node) return parent.init ?? node
    if (isFunction(parent) && parent.body !== node) return parent.id === node ? parent : node
    return this.isAssigned(node) || (parent.type === 'AssignmentExpression' && parent.left === node) ? node : undefined
  }

  #visitChildren(node: AnyNode, scope: ScriptScope): void {
    for (const child of childrenOf(node)) {
      this.#parents.set(child, node)
      if (!isLabelOrKey(child, node)) this.#visit(child, scope)
    }
  }

  #visit(node: AnyNode, scope: ScriptScope): void {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        this.#function(node, scope)
        return
      case 'Identifier':
        this.#scopes.set(node, scope)
        return
      case 'VariableDeclaration':
        for (const name of node.declarations.flatMap(({ id }) => namesIn(id))) {
          if (node.kind === 'var') scope.hoistsTo.declare(name, 'var')
          else scope.declare(name)
        }
        break
      case 'ClassDeclaration':
        if (node.id) scope.declare(node.id.name)
        break
      case 'ClassExpression':
        this.#inScope(node, new ScriptScope(scope), node.id ? [node.id] : [])
        return
      case 'CatchClause':
        this.#inScope(node, new ScriptScope(scope), node.param ? [node.param] : [])
        return
      case 'StaticBlock':
        this.#visitChildren(node, new ScriptScope(scope, true))
        return
      case 'BlockStatement':
        this.#visitChildren(node, new ScriptScope(scope, isFunction(this.parentOf(node))))
        return
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#visitChildren(node, new ScriptScope(scope))
        return
      case 'SwitchStatement': {
        const inner = new ScriptScope(scope)
        for (const child of childrenOf(node)) {
          this.#parents.set(child, node)
          this.#visit(child, child === node.discriminant ? scope : inner)
        }
        return
      }
      case 'WithStatement':
        this.isDynamic = true
        break
      case 'CallExpression':
        this.isDynamic ||= node.callee.type === 'Identifier' && node.callee.name === 'eval'
        break
    }
    this.#visitChildren(node, scope)
  }

  #function(node: AnyNode & FunctionNode, scope: ScriptScope): void {
    const parent = this.parentOf(node)
    for (const id of [node.id, parent.type === 'VariableDeclarator' ? parent.id : null])
      if (id?.type === 'Identifier') this.#functionNames.add(id.name)
    const inner = new ScriptScope(scope, true)
    if (node.type !== 'ArrowFunctionExpression') inner.declare('arguments')
    if (node.type === 'FunctionExpression' && node.id) inner.declare(node.id.name)
    this.#inScope(node, inner, node.params)
    if (node.type !== 'FunctionDeclaration' || !node.id) return
    this.#scopes.set(node.id, scope)
    // Outside strict mode, a plain function in a block is also a `var` of the code around the block.
    if (!this.#isStrict && !node.async && !node.generator) scope.hoistsTo.declare(node.id.name, 'hoisted')
    scope.declare(node.id.name)
  }

  #inScope(node: AnyNode, scope: ScriptScope, declared: readonly Pattern[]): void {
    for (const name of declared.flatMap(namesIn)) scope.declare(name)
    this.#visitChildren(node, scope)
  }
}

function isLabelOrKey(node: AnyNode, parent: AnyNode): boolean {
  if (parent.type === 'MetaProperty' || ('label' in parent && parent.label === node)) return true
  if (!('computed' in parent) || parent.computed) return false
  return node === (parent.type === 'MemberExpression' ? parent.property : parent.key)
}

/** The variables that a pattern declares. */
function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part))
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    default:
      return []
  }
}
