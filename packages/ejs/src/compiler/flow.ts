import type { AnyNode } from 'acorn'
import { constant, type Site, type Step } from '#internal'
import { childrenOf, isFunction, isLoop, type NodeOf } from './nodes.js'
import type { View, Write } from './view.js'

/** Gives the steps for the calls that write, which are the leaves of the control flow. */
export interface LeafSteps {
  write(write: Write): Step[]
  routineCall(call: AnyNode): Step[]
}

/** Something that a jump can leave. Steps have only loops, so the others become loops of one pass. */
interface Target {
  readonly node: AnyNode
  readonly repeats: boolean
  isJumpedFrom: boolean
  /** The jumps that pass through it, on their way to a target further out. */
  readonly passing: Jump[]
}

interface Jump {
  readonly target: Target
  readonly kind: 'break' | 'continue'
}

/**
 * Reduces a file, or one of its routines, to the branches and loops that the escaping stage follows. The steps allow
 * every order of writes that the code does, short of an exception, and may allow more.
 */
export function flowOf(view: View, root: AnyNode, leaves: LeafSteps): Step[] {
  return new Flow(view, leaves).body(root, false)
}

class Flow {
  readonly #view: View
  readonly #leaves: LeafSteps
  /** The innermost is last. */
  readonly #targets: Target[] = []

  constructor(view: View, leaves: LeafSteps) {
    this.#view = view
    this.#leaves = leaves
  }

  /** The steps for the body of the file, or of a function. */
  body(node: AnyNode, repeats: boolean): Step[] {
    return this.#target(node, repeats, () => this.#all(childrenOf(node)))
  }

  #all(nodes: readonly (AnyNode | null | undefined)[]): Step[] {
    return nodes.flatMap((node) => (node ? this.#steps(node) : []))
  }

  #steps(node: AnyNode): Step[] {
    const view = this.#view
    if (isFunction(node)) {
      const runs = view.writesIn(node) && view.runsInPlace(node)
      return runs ? this.body(node, runs === 'repeatedly') : []
    }
    if (isLoop(node)) {
      const first = node.type === 'ForStatement' ? node.init : 'right' in node ? node.right : undefined
      const rest = childrenOf(node).filter((child) => child !== first)
      return [...this.#all([first]), ...this.#target(node, true, () => this.#all(rest))]
    }
    switch (node.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return [
          ...this.#steps(node.test),
          ...this.#either(node, this.#steps(node.consequent), this.#all([node.alternate])),
        ]
      case 'LogicalExpression':
        return [...this.#steps(node.left), ...this.#either(node, this.#steps(node.right))]
      case 'SwitchStatement': {
        // A case may be entered or not, which also covers falling through.
        const cases = () => node.cases.flatMap((one) => this.#either(one, this.#all(childrenOf(one))))
        return [...this.#steps(node.discriminant), ...this.#target(node, false, cases)]
      }
      case 'TryStatement': {
        // The block counts as run whole or not at all, so what follows it can be reached even if it ends in a jump.
        const tried = this.#either(node, this.#steps(node.block))
        return [...tried, ...this.#either(node, this.#all([node.handler])), ...this.#all([node.finalizer])]
      }
      case 'LabeledStatement':
        return this.#target(node, false, () => this.#steps(node.body))
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.#jump(this.#jumpOf(node), node)
      case 'ReturnStatement': {
        const target = this.#targets.findLast((one) => isFunction(one.node) || one.node.type === 'Program') as Target
        return [
          ...this.#all([node.argument]),
          ...this.#jump({ target, kind: target.repeats ? 'continue' : 'break' }, node),
        ]
      }
      case 'CallExpression': {
        const write = view.writeOf(node)
        const own = write ? this.#leaves.write(write) : view.callsRoutine(node) ? this.#leaves.routineCall(node) : []
        return [...this.#all(childrenOf(node)), ...own]
      }
      default:
        return this.#all(childrenOf(node))
    }
  }

  #either(node: AnyNode, body: Step[], otherwise: Step[] = []): Step[] {
    if (body.length + otherwise.length === 0) return []
    const site = this.#siteOf(node)
    return [{ kind: 'if', branches: [{ test: constant(undefined, site.span), body }], otherwise, site }]
  }

  #target(node: AnyNode, repeats: boolean, inside: () => Step[]): Step[] {
    const target: Target = { node, repeats, isJumpedFrom: false, passing: [] }
    this.#targets.push(target)
    const steps = inside()
    this.#targets.pop()
    const onward = target.passing.flatMap((jump) => this.#either(node, this.#jump(jump, node)))
    if (!this.#view.writesIn(node)) return onward
    if (!repeats && !target.isJumpedFrom) return steps
    const site = this.#siteOf(node)
    const body = repeats ? steps : [...steps, { kind: 'break', site } as const]
    return [{ kind: 'do', count: constant(undefined, site.span), body, site }, ...onward]
  }

  #jump(jump: Jump, node: AnyNode): Step[] {
    const innermost = this.#targets.at(-1) as Target
    const isThere = innermost === jump.target
    innermost.isJumpedFrom = true
    if (!isThere && !innermost.passing.some(({ target, kind }) => target === jump.target && kind === jump.kind))
      innermost.passing.push(jump)
    return [{ kind: isThere ? jump.kind : 'break', site: this.#siteOf(node) }]
  }

  #jumpOf({ type, label }: NodeOf<'BreakStatement' | 'ContinueStatement'>): Jump {
    const kind = type === 'BreakStatement' ? 'break' : 'continue'
    const targets = this.#targets
    const labelled = targets.findLastIndex(
      ({ node }) => node.type === 'LabeledStatement' && node.label.name === label?.name,
    )
    const target = label
      ? targets.slice(labelled).find(({ node }) => kind === 'break' || isLoop(node))
      : targets.findLast(({ node }) => isLoop(node) || (kind === 'break' && node.type === 'SwitchStatement'))
    return { target: target as Target, kind }
  }

  #siteOf(node: AnyNode): Site {
    return this.#view.script.siteOf(node)
  }
}
