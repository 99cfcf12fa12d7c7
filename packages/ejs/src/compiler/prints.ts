import type { AnyNode } from 'acorn'
import { HOLE, PLAIN_PRINT, type PrintTraits } from '#internal'
import { childrenOf, methodNameOf, stringOf } from './nodes.js'
import type { Write } from './view.js'

/** What apps call their helpers that write a script's escapes. */
const ESCAPING_HELPER =
  /^(?:add_?slashes|jsesc|js_?(?:string_?)?escape|escape_?(?:for_?)?(?:js|javascript|(?:single_?)?quotes?))/i

/** What the escaping stage cannot see for itself in a print's JavaScript. `escaping` is from `escapingNamesIn`. */
export function traitsOf({ call }: Write, escaping: ReadonlySet<string>): PrintTraits {
  const [value] = call.arguments
  if (!value) return { ...PLAIN_PRINT, entities: 'ejs' }
  const results = resultsOf(value)
  return {
    ...PLAIN_PRINT,
    entities: 'ejs',
    literals: results.flatMap((result) => stringOf(result) ?? []),
    patterns: results
      .filter((result) => stringOf(result) === undefined)
      .map(patternOf)
      .filter((pattern) => pattern !== HOLE),
    isJson: results.some(isJson),
    escapesItself: writesEscapes(value, escaping),
  }
}

/** The variables and functions of these programs that write a script's escapes, as `name.replace(/'/g, "\\'")` does. */
export function escapingNamesIn(programs: readonly AnyNode[]): Set<string> {
  const names = new Set<string>()
  const visit = (node: AnyNode): void => {
    const isDeclaration = node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration'
    if (isDeclaration && node.id?.type === 'Identifier' && writesEscapes(node, names)) names.add(node.id.name)
    childrenOf(node).forEach(visit)
  }
  programs.forEach(visit)
  return names
}

function writesEscapes(node: AnyNode, escaping: ReadonlySet<string>): boolean {
  if (node.type === 'Identifier') return escaping.has(node.name) || ESCAPING_HELPER.test(node.name)
  if (node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier')
    return ESCAPING_HELPER.test(node.property.name) || writesEscapes(node.object, escaping)
  return stringOf(node)?.startsWith('\\') ?? childrenOf(node).some((child) => writesEscapes(child, escaping))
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

function patternOf(node: AnyNode): string {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join(HOLE)
  if (node.type === 'BinaryExpression' && node.operator === '+') return patternOf(node.left) + patternOf(node.right)
  return stringOf(node) ?? HOLE
}

function isJson(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  const { object } = node.callee
  return methodNameOf(node) === 'stringify' && object.type === 'Identifier' && object.name === 'JSON'
}
