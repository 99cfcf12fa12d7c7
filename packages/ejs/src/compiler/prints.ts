import type { AnyNode } from 'acorn'
import { PLAIN_PRINT, type PrintTraits } from '#internal'
import { childrenOf, methodNameOf, stringOf } from './nodes.js'
import type { Write } from './view.js'

/** What the escaping stage cannot see for itself in a print's JavaScript. */
export function traitsOf({ call }: Write): PrintTraits {
  const [value] = call.arguments
  if (!value) return { ...PLAIN_PRINT, entities: 'ejs' }
  const results = resultsOf(value)
  return {
    ...PLAIN_PRINT,
    entities: 'ejs',
    literals: results.flatMap((result) => stringOf(result) ?? []),
    isJson: results.some(isJson),
    escapesItself: stringsIn(value).some((text) => text.startsWith('\\')),
  }
}

/** Every string that is spelt out in some code. */
export function stringsIn(node: AnyNode): string[] {
  const text = stringOf(node)
  return text === undefined ? childrenOf(node).flatMap(stringsIn) : [text]
}

/** The operands that can be an expression's result. */
function resultsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(resultsOf)
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(resultsOf) : [node]
}

function isJson(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  const { object } = node.callee
  return methodNameOf(node) === 'stringify' && object.type === 'Identifier' && object.name === 'JSON'
}
