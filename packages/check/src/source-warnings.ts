import { type ErrorCode, TemplateError } from '#core'
import {
  analyse,
  arityFault,
  type Body,
  type Catalog,
  didYouMean,
  type Expression,
  expressionsOf,
  isMarkedSafe,
  isSpeltOut,
  literalText,
  lookUp,
  NO_LOCALS,
  type Point,
  quote,
  type Span,
  type Statement,
  syntaxOf,
  type TemplateFile,
  textOf,
  walk,
  walkExpression,
} from '#internal'
import { misspeltProps, printInString } from './argument-warnings.js'
import { unshownSlots } from './slot-warnings.js'

/** What Nunjucks and Jinja have under `loop`, by its name under `forloop`. */
export const LOOP_KEYS = new Map(
  Object.entries({
    index: 'counter',
    index0: 'counter0',
    revindex: 'revcounter',
    revindex0: 'revcounter0',
    first: 'first',
    last: 'last',
    length: 'length',
  }),
)
/** A format in the style of Moment or date-fns. Here each of those letters would be printed several times. */
const REPEATED_LETTERS = /(?<!\\)(?:YY|yy|MM|DD|dd|HH|hh|mm|ss)/

/** A warning that `--types` drops if the app's `Locals` declares `helper`. */
export class HelperWarning extends TemplateError {
  readonly helper: string

  constructor(code: ErrorCode, reason: string, nameSpan: Span) {
    super(code, reason, nameSpan)
    this.helper = textOf(nameSpan)
  }
}

/** What is legal in a file and probably wrong, as far as the file alone shows. */
export function sourceWarnings(catalog: Catalog, file: TemplateFile): TemplateError[] {
  const analysis = analyse(catalog.parsed(file).body)
  const { body } = analysis
  const isStrana = syntaxOf(file.source.name, catalog.settings) === 'strana'
  const warnings = selfClosedScripts(file, body)
  walk(body, (statement) => {
    const point = analysis.pointOf(statement)
    if (isStrana) warnings.push(...ambiguousItems(statement))
    warnings.push(...missingInclude(catalog, file, statement), ...unshownSlots(catalog, file, statement, point))
    warnings.push(...misspeltProps(catalog, file, statement))
    for (const expression of expressionsOf(statement)) {
      const vouchedFor = modifiersBeforeSafe(expression)
      walkExpression(expression, (inner) =>
        warnings.push(
          ...modifierFromData(catalog, inner, point),
          ...otherLoopName(inner, point),
          ...(isStrana && statement.kind !== 'print' ? printInString(inner) : []),
          ...(vouchedFor.has(inner) ? [] : dataInMarkup(catalog, inner)),
          ...otherDateLetters(catalog, inner),
          ...localsOfEjs(catalog, inner, point),
        ),
      )
    }
  })
  return warnings
}

function modifierFromData({ vocabulary, settings }: Catalog, modifier: Expression, point: Point): TemplateError[] {
  if (modifier.kind !== 'modifier' || isProp(modifier.name, point)) return []
  const { name, nameSpan, args, convention } = modifier
  if (vocabulary.modifiers.has(name) || Object.hasOwn(settings.globals, name)) return []
  const builtin = vocabulary.builtIns.get(modifier.builtin)
  if (builtin) {
    const problem = builtin.yields && arityFault(name, builtin, args.length)
    return problem
      ? [new HelperWarning('invalid-call', `${problem}, unless the data has a helper of that name`, nameSpan)]
      : []
  }
  const hint = didYouMean(name, [...vocabulary.modifiers.keys(), ...vocabulary.builtIns.names(modifier.builtin.table)])
  const reason =
    convention === 'nunjucks'
      ? `no library has the filter or test ${quote(name)}`
      : `no library has the modifier ${quote(name)}, so the data must supply it`
  return [new HelperWarning('no-such-modifier', reason + hint, nameSpan)]
}

function isProp(name: string, point: Point): boolean {
  return lookUp(name, point)?.definitions.some(({ kind }) => kind === 'prop') ?? false
}

/** Warns of an include whose file is missing. Linking allows that, since the page renders if the tag does not run. */
function missingInclude(catalog: Catalog, file: TemplateFile, statement: Statement): TemplateError[] {
  if (statement.kind !== 'include' || statement.ifMissing !== 'fail') return []
  const name = literalText(statement.name)
  try {
    if (name !== undefined) catalog.filesFor(file).load(name, { span: statement.name.span, via: undefined })
    return []
  } catch (error) {
    // Linking reports any other fault.
    return error instanceof TemplateError && error.code === 'template-not-found' ? [error] : []
  }
}

function modifiersBeforeSafe(expression: Expression): ReadonlySet<Expression> {
  const found = new Set<Expression>()
  walkExpression(expression, (inner) => {
    if (!isMarkedSafe(inner)) return
    for (let link: Expression = inner; link.kind === 'modifier'; link = link.input) found.add(link)
  })
  return found
}

function dataInMarkup({ vocabulary }: Catalog, modifier: Expression): TemplateError[] {
  if (modifier.kind !== 'modifier') return []
  const position = vocabulary.builtIns.get(modifier.builtin)?.insertedArgument
  const inserted = position === undefined ? undefined : modifier.args.at(position)
  if (!inserted || isSpeltOut(inserted) || isMarkedSafe(inserted) || !looksSafe(modifier.input)) return []
  const reason = `Nunjucks let "${modifier.name}" put this into a safe string as markup, and here it is escaped; if it is trusted HTML, add "| safe" to it`
  return [new TemplateError('unsafe-context', reason, inserted.span)]
}

/** Whether it is made from a macro's result or a string that is marked safe, as far as one expression shows. */
function looksSafe(value: Expression): boolean {
  if (value.kind !== 'modifier') return value.kind === 'call'
  return /^(?:safe|e|escape|forceescape)$/.test(value.name) || looksSafe(value.input)
}

function otherDateLetters({ vocabulary }: Catalog, modifier: Expression): TemplateError[] {
  if (modifier.kind !== 'modifier' || modifier.name !== 'date' || !vocabulary.builtIns.get(modifier.builtin)) return []
  const [format] = modifier.args
  const letters = format && REPEATED_LETTERS.exec(literalText(format) ?? '')?.[0]
  if (!format || !letters) return []
  const reason = `each letter of a date's format is a whole field, so ${quote(letters)} prints one twice; write a format such as "Y-m-d H:i"`
  return [new TemplateError('invalid-call', reason, format.span)]
}

/** Warns of `order.items` in a condition or a loop: an object without that key silently gives its entries. */
function ambiguousItems(statement: Statement): TemplateError[] {
  const suspects = statement.kind === 'for' && statement.targets.length === 1 ? [statement.source] : []
  if (statement.kind === 'if') suspects.push(...statement.branches.flatMap(({ test }) => testedIn(test)))
  for (const expression of expressionsOf(statement)) {
    walkExpression(expression, (inner) => suspects.push(...(inner.kind === 'choice' ? testedIn(inner.test) : [])))
  }
  return suspects.flatMap((path) => {
    if (path.kind !== 'member' || path.inBrackets || literalText(path.key) !== 'items') return []
    const owner = textOf(path.owner.span)
    const reason = `if ${quote(owner)} has no key "items", this gives its entries; to read only the key, write ${owner}["items"]`
    return new TemplateError('no-such-variable', reason, path.span)
  })
}

/** The values that a condition turns on. */
function testedIn(test: Expression): Expression[] {
  if (test.kind === 'not') return testedIn(test.operand)
  if (test.kind === 'and' || test.kind === 'or' || test.kind === 'binary')
    return [...testedIn(test.left), ...testedIn(test.right)]
  if (test.kind === 'member' && literalText(test.key) === 'length') return [test.owner]
  return test.kind === 'modifier' && test.name === 'length' ? [test.input] : [test]
}

/** Warns of Nunjucks's `loop.last` in place of `forloop.last`. In a condition it is just false, and no render fails. */
function otherLoopName(path: Expression, point: Point): TemplateError[] {
  if (path.kind !== 'member' || !isUndefined(path.owner, 'loop', point) || !lookUp('forloop', point)) return []
  const key = LOOP_KEYS.get(literalText(path.key) ?? '')
  if (!key) return []
  return [new TemplateError('no-such-variable', `a loop has no variable "loop"; write forloop.${key}`, path.span)]
}

/** Whether it is the variable `name`, which the file has not defined at this point. */
function isUndefined(expression: Expression, name: string, point: Point): boolean {
  return expression.kind === 'variable' && expression.name === name && !lookUp(name, point)
}

function selfClosedScripts({ source, autoescape, language }: TemplateFile, body: Body): TemplateError[] {
  if (!autoescape || language !== 'html' || !/<script/i.test(source.text)) return []
  const spans: Statement['span'][] = []
  walk(body, ({ kind, span }) => kind === 'text' && spans.push(span))
  // The text, with spaces in place of the template's own tags.
  const text = spans
    .sort((a, b) => a.start - b.start)
    .reduce((built, span) => built.padEnd(span.start) + textOf(span), '')
  const tags = text.matchAll(/<!--.*?(?:-->|$)|<svg\b.*?(?:<\/svg|$)|<script\b[^<>]*\/>(?!\s*<\/script)/gis)
  return [...tags]
    .filter(([tag]) => /^<script/i.test(tag))
    .map(({ 0: tag, index }) => {
      const reason = 'HTML ignores this "/", so the rest of the page is taken for the script; write <script …></script>'
      return new TemplateError('syntax', reason, { source, start: index, end: index + tag.length })
    })
}

/** Warns of `locals.name`, EJS's test for a variable. Here it is always false, and no render fails. */
function localsOfEjs({ settings }: Catalog, path: Expression, point: Point): TemplateError[] {
  if (path.kind !== 'member' || path.isPlainRead || !isUndefined(path.owner, 'locals', point)) return []
  return Object.hasOwn(settings.globals, 'locals') ? [] : [new TemplateError('no-such-variable', NO_LOCALS, path.span)]
}
