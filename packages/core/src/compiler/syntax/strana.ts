import { startOf } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import { type Body, STRANA_PRINTS } from './ast.js'
import { COMPOSITION_ACTIONS } from './composition-actions.js'
import { CONTROL_ACTIONS } from './control-actions.js'
import type { Dialect } from './dialect.js'
import { ExpressionParser } from './expressions.js'
import { hintForAction, hintForJavaScript, hintForUnexpected } from './hints.js'
import { tokenize } from './lexer.js'
import { MACRO_ACTIONS } from './macro-actions.js'
import { PART_ACTIONS } from './part-actions.js'
import { SPELLINGS } from './spelling.js'
import { declaresProps, parseProps } from './type-actions.js'
import { applyTrimMarks, dropTagLines } from './white-space.js'

const ACTIONS = new Map(
  Object.entries({ ...CONTROL_ACTIONS, ...COMPOSITION_ACTIONS, ...MACRO_ACTIONS, ...PART_ACTIONS, props: parseProps }),
)
const DIVIDERS = new Map(
  Object.entries({ elif: 'if', else: 'if', empty: 'for', slot: 'component', fallback: 'defer', catch: 'try' }),
)

/** Strana's own language, in one of its two spellings. */
export function stranaDialect(syntax: 'strana' | 'django'): Dialect {
  const spelling = SPELLINGS[syntax]
  return {
    syntax,
    spelling,
    actions: ACTIONS,
    dividers: DIVIDERS,
    endNames: new Map(),
    printRules: STRANA_PRINTS,
    tokens(source, { actions, trimBlocks }) {
      const tokens = tokenize(source, spelling, (name) => actions.has(name))
      if (trimBlocks) dropTagLines(tokens, source.text)
      applyTrimMarks(tokens, source.text)
      return tokens
    },
    expressions: (scanner, settings) => new ExpressionParser(scanner, settings),
    hintForUnexpected: (before, rest) => hintForJavaScript(before, rest) ?? hintForUnexpected(rest, spelling),
    hintForAction: ({ name, scanner }, known) =>
      hintForAction(name, scanner.rest, [...known, 'comment', 'verbatim'], spelling),
    finish: (body, source) => withMacrosFirst(withPropsFirst(body), source),
  }
}

/** Moves `props` to the top, so that the statements above it see the props' defaults too. */
function withPropsFirst(body: Body): Body {
  const props = body.find(declaresProps)
  return props ? [props, ...body.filter((statement) => statement !== props)] : body
}

/** Moves the macros to the top, so that they can be used above their definitions, and exports them. */
function withMacrosFirst(body: Body, source: Source): Body {
  const macros = body.filter((statement) => statement.kind === 'macro')
  if (macros.length === 0) return body
  const names = macros.map(({ name }) => name)
  return [
    ...macros,
    ...body.filter(({ kind }) => kind !== 'macro'),
    { kind: 'export', names, span: startOf(source).span },
  ]
}
