import {
  type Body,
  constant,
  type Expression,
  hiddenName,
  KEYWORDS_MARK,
  type NamedValue,
  NUNJUCKS_PRINTS,
  type OpenTag,
  plainVariable,
  type Span,
  type Statement,
  TemplateError,
} from '#internal'
import type { DropInExpressions } from '../views/expressions.js'
import { HIDDEN, hiddenCall, withNameResolved } from '../views/hidden.js'
import type { TagCall } from './calling.js'
import { Node, nodes } from './nodes.js'

/** Turns Strana's AST into nodes for one custom tag, and the nodes that it returns back again. */
export class Translation {
  /** Whether the tag calls a method that takes a callback. */
  isAsync = false
  readonly #tag: OpenTag
  readonly #expressions: DropInExpressions
  /** The expressions and statements that Nunjucks's nodes cannot describe, by the empty node that stands for each. */
  readonly #opaqueValues = new Map<Node, Expression>()
  readonly #opaqueStatements = new Map<Node, Statement>()
  readonly #spans = new Map<Node, Span>()
  #calls = 0

  constructor(tag: OpenTag) {
    this.#tag = tag
    this.#expressions = tag.expressions as DropInExpressions
  }

  /** Tags look into literals and names, as in `args.children[0].value`. */
  nodeOf(expression: Expression): Node {
    const node = this.#transparentNodeOf(expression) ?? new Node()
    if (node.fields.length === 0) this.#opaqueValues.set(node, expression)
    this.#spans.set(node, expression.span)
    return node
  }

  listOf(body: Body): Node {
    const children = body.map((statement) => {
      if (statement.kind === 'text') return new nodes.Output(0, 0, [this.#textNode(statement.text, statement.span)])
      if (statement.kind === 'print') return new nodes.Output(0, 0, [this.nodeOf(statement.value)])
      const node = new Node()
      this.#opaqueStatements.set(node, statement)
      return node
    })
    return new nodes.NodeList(0, 0, children)
  }

  bodyOf(node: Node | null | undefined): Body {
    if (node === null || node === undefined) return []
    const opaque = this.#opaqueStatements.get(node)
    if (opaque) return [opaque]
    const { span } = this.#tag
    switch (node.typename) {
      case 'NodeList':
        return node.children.flatMap((child: Node) => this.bodyOf(child))
      case 'Output':
        return node.children.flatMap((child: Node) => this.#output(child))
      case 'CallExtension':
      case 'CallExtensionAsync':
        return this.#call(node)
      case 'If': {
        const branch = { test: this.#expressions.truthOf(this.#valueOf(node.cond)), body: this.bodyOf(node.body) }
        return [{ kind: 'if', branches: [branch], otherwise: this.bodyOf(node.else_), span }]
      }
      case 'Set': {
        const value = this.#valueOf(node.value)
        return node.targets.map((target: Node) => ({ kind: 'set', name: target.value, value, reach: 'nearest', span }))
      }
      case 'Include': {
        const name = withNameResolved(this.#valueOf(node.template))
        const ifMissing = node.ignoreMissing ? 'skip' : 'fail'
        return [{ kind: 'include', name, bindings: [], only: false, ifMissing, span }]
      }
      default:
        return this.#refuse(node, 'a tag')
    }
  }

  #textNode(text: string, span: Span): Node {
    const node = new nodes.TemplateData(0, 0, text)
    this.#spans.set(node, span)
    return node
  }

  #transparentNodeOf(expression: Expression): Node | undefined {
    switch (expression.kind) {
      case 'literal':
        return new nodes.Literal(0, 0, expression.value)
      case 'variable':
        return expression.isPlainRead ? new nodes.Symbol(0, 0, expression.name) : undefined
      case 'member':
        return new nodes.LookupVal(0, 0, this.nodeOf(expression.owner), this.nodeOf(expression.key))
      case 'list':
        return new nodes.Array(
          0,
          0,
          expression.items.map((item) => this.nodeOf(item)),
        )
      case 'object': {
        const pairs = expression.entries.map(
          ({ name, value }) => new nodes.Pair(0, 0, new nodes.Symbol(0, 0, name), this.nodeOf(value)),
        )
        return new nodes.Dict(0, 0, pairs)
      }
      default:
        return undefined
    }
  }

  #output(node: Node): Body {
    const span = this.#spans.get(node) ?? this.#tag.span
    if (node.typename === 'TemplateData') return node.value ? [{ kind: 'text', text: String(node.value), span }] : []
    return [{ kind: 'print', value: this.#valueOf(node), rules: NUNJUCKS_PRINTS, span }]
  }

  /** An action whose body has one node for each of the tag's, and whose result is then printed as any value is. */
  #call(node: Node): Body {
    const { span } = this.#tag
    const bodies: (Node | null)[] = node.contentArgs
    const isAsync = node.typename === 'CallExtensionAsync'
    const present = bodies.map((body) => (body ? '1' : '0')).join('')
    const call: TagCall = [String(node.extName), node.prop, isAsync, node.autoescape !== false, present]
    const described: Expression = { kind: 'list', items: call.map((part) => constant(part, span)), span }
    this.isAsync ||= isAsync
    const target = hiddenName(`result ${this.#calls++}`, span)
    const context = hiddenCall(HIDDEN.context, [constant(undefined, span)], span)
    const action: Statement = {
      kind: 'action',
      name: HIDDEN.tag,
      args: { kind: 'list', items: [context, described, ...this.#valuesOf(node.args)], span },
      kwargs: [],
      needsContext: bodies.length > 0,
      body: bodies.length > 0 ? bodies.map((body) => this.groupOf(body)) : undefined,
      target,
      span,
    }
    return [action, { kind: 'print', value: plainVariable(target, span), rules: NUNJUCKS_PRINTS, span }]
  }

  groupOf(node: Node | null | undefined): Statement {
    return { kind: 'group', body: this.bodyOf(node), origin: undefined, span: this.#tag.span }
  }

  #valuesOf(list: Node): Expression[] {
    if (!Array.isArray(list?.children)) return this.#refuse(list, 'arguments, which must be a NodeList')
    return list.children.map((child: Node) => this.#valueOf(child))
  }

  #valueOf(node: Node): Expression {
    const opaque = this.#opaqueValues.get(node)
    if (opaque) return opaque
    const span = this.#spans.get(node) ?? this.#tag.span
    switch (node?.typename) {
      case 'Literal':
      case 'TemplateData':
        return constant(Object(node.value) === node.value ? String(node.value) : node.value, span)
      case 'Symbol':
        return plainVariable(node.value, span)
      case 'Group':
        return this.#valueOf(node.children.at(-1))
      case 'Array':
        return { kind: 'list', items: this.#valuesOf(node), span }
      case 'Dict':
        return { kind: 'object', entries: this.#entriesOf(node), span }
      case 'KeywordArgs': {
        const mark = { name: KEYWORDS_MARK, nameSpan: span, value: constant(true, span) }
        return { kind: 'object', entries: [...this.#entriesOf(node), mark], span }
      }
      case 'LookupVal': {
        const [owner, key] = [this.#valueOf(node.target), this.#valueOf(node.val)]
        return { kind: 'member', owner, key, inBrackets: key.kind !== 'literal', isPlainRead: true, span }
      }
      case 'FunCall': {
        const [callee, args] = [this.#valueOf(node.name), this.#valuesOf(node.args)]
        return { kind: 'call', callee, args, kwargs: [], builtin: undefined, convention: 'nunjucks', span }
      }
      case 'Filter':
        return hiddenCall(HIDDEN.filter, [constant(node.name.value, span), ...this.#valuesOf(node.args)], span)
      default:
        return this.#refuse(node, 'a value')
    }
  }

  #entriesOf(dictionary: Node): NamedValue[] {
    return dictionary.children.map(({ key, value }: Node) => {
      if (key.typename !== 'Symbol' && key.typename !== 'Literal') this.#refuse(key, 'a key')
      return { name: String(key.value), nameSpan: this.#spans.get(key) ?? this.#tag.span, value: this.#valueOf(value) }
    })
  }

  #refuse(node: Node | undefined, role: string): never {
    const given = node instanceof Node ? `a ${node.typename} node` : 'something that is no node'
    throw new TemplateError('syntax', `the parser of "${this.#tag.name}" gives ${given} as ${role}`, this.#tag.span)
  }
}
