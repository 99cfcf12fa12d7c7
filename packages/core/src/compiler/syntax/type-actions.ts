import { TemplateError } from '../../errors/errors.js'
import { Pattern } from '../../runtime/pattern.js'
import { group, hiddenName, type Parameter, type Statement, setLocal, variable } from './ast.js'
import { NAME_SOURCE } from './names.js'
import type { OpenTag } from './open-tag.js'

/** In `import type as forms`, `type` is a variable that holds a template's name. */
const TYPE_IMPORT = new Pattern(String.raw`type(?:\s*[{*]|\s+${NAME_SOURCE}\s+from\s*["'])`, 'uy')
const IMPORTED = new Pattern(String.raw`\{[^{}]*\}|\*\s*as\s+${NAME_SOURCE}|${NAME_SOURCE}`, 'uy')
const SPECIFIER = /"[^"\n]*"|'[^'\n]*'/y

/** Gives the declaration, and for each prop an assignment that applies its default or checks that it was passed. */
export function parseProps(tag: OpenTag): Statement {
  const { file, span } = tag
  requireTop(tag, 'props')
  if (file.hasProps) throw new TemplateError('syntax', 'a template can have only one "props"', span)
  file.hasProps = true
  const props = tag.expressions.props()
  for (const { name } of props) file.definitions.add(name)
  // Linking makes `...rest`, since it knows the caller and the parents' props.
  const assignments = props.filter(({ isRest }) => !isRest).map(assignment)
  return group([{ kind: 'props', props, span }, ...assignments], span)
}

/** A required prop needs no new variable, so it is assigned to a hidden one, only to check that it is there. */
function assignment({ name, nameSpan: span, fallback }: Parameter): Statement {
  const value = { kind: 'prop', variable: variable(name, span), fallback, span } as const
  return setLocal(fallback ? name : hiddenName('prop', span), value, span)
}

export function declaresProps(statement: Statement): boolean {
  return statement.kind === 'group' && statement.body[0]?.kind === 'props'
}

/** `import type { User } from "./types.js"`, or nothing if the tag imports macros. */
export function parseTypeImport(tag: OpenTag): Statement | undefined {
  const { scanner, span } = tag
  if (!scanner.seesMatch(TYPE_IMPORT)) return undefined
  requireTop(tag, 'import type')
  const start = scanner.next
  scanner.take('type')
  if (!scanner.match(IMPORTED)) scanner.fail('the types, as in { User }')
  if (!scanner.takeWords('from')) scanner.fail('"from"')
  if (!scanner.match(SPECIFIER)) scanner.fail("a module's name in quotes")
  const clause = scanner.spanFrom(start)
  scanner.take(';')
  return { kind: 'importType', clause, span }
}

function requireTop({ around, span }: OpenTag, name: string): void {
  if (around.parent === undefined) return
  throw new TemplateError('syntax', `"${name}" stands at the top of a file, not inside "${around.parent}"`, span)
}
