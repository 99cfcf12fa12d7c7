import type { AnyNode, Function as FunctionNode } from 'acorn'

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>

/** A node's children, in the order of the source. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = []
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) item && children.push(item)
    else if (typeof value?.type === 'string') children.push(value)
  }
  return children.sort((a, b) => a.start - b.start)
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return (
    node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression'
  )
}

export function isLoop(node: AnyNode): node is NodeOf<`${'For' | 'ForIn' | 'ForOf' | 'While' | 'DoWhile'}Statement`> {
  return /^(?:For(?:In|Of)?|(?:Do)?While)Statement$/.test(node.type)
}

/** The string that an expression spells out, if it is nothing else. */
export function stringOf(node: AnyNode | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** The `b` of `a.b(…)`. */
export function methodNameOf({ callee }: NodeOf<'CallExpression'>): string | undefined {
  const isMethod = callee.type === 'MemberExpression' && !callee.computed
  return isMethod && callee.property.type === 'Identifier' ? callee.property.name : undefined
}
