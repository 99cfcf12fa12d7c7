import type { AnyNode } from 'acorn'
import { isFunction } from './nodes.js'
import type { View } from './view.js'

/**
 * The author's text of a function that `node` turns into a string, as in `<script><%- format.toString() %></script>`.
 * The function's own text would be the rewritten code, which a browser cannot run.
 */
export function functionSourceOf(node: AnyNode, view: View): string | undefined {
  if ((node.type !== 'Identifier' && !isFunction(node)) || !isMadeText(node, view)) return undefined
  const shown = node.type === 'Identifier' ? view.names.functionNamedBy(node) : node
  return shown && !view.writesIn(shown) ? view.script.code.slice(shown.start, shown.end) : undefined
}

function isMadeText(node: AnyNode, view: View): boolean {
  const parent = view.names.parentOf(node)
  switch (parent.type) {
    case 'MemberExpression': {
      const { object, property, computed } = parent
      return object === node && !computed && property.type === 'Identifier' && property.name === 'toString'
    }
    case 'CallExpression':
      return (
        parent.arguments[0] === node && (Boolean(view.writeOf(parent)) || view.names.isFree(parent.callee, 'String'))
      )
    case 'TemplateLiteral':
      return view.names.parentOf(parent).type !== 'TaggedTemplateExpression'
    case 'BinaryExpression':
      return parent.operator === '+'
    default:
      return false
  }
}
