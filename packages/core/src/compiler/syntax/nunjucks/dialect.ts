import { NUNJUCKS_PRINTS } from '../ast.js'
import type { Dialect } from '../dialect.js'
import { compositionTags } from './composition-tags.js'
import { controlTags } from './control-tags.js'
import { NunjucksExpressions } from './expressions.js'
import { finishFile } from './file.js'
import { hintForTag, hintForUnexpected } from './hints.js'
import { NUNJUCKS_DELIMITERS, NunjucksLexer } from './lexer.js'

/** Nunjucks 3.2. Its meanings are spelt out in the AST, and in the built-ins of `builtins/nunjucks/`. */
export function nunjucksDialect(delimiters = NUNJUCKS_DELIMITERS): Dialect {
  const lexer = new NunjucksLexer(delimiters)
  return {
    syntax: 'nunjucks',
    spelling: lexer.spelling,
    actions: new Map(Object.entries({ ...controlTags(), ...compositionTags() })),
    dividers: new Map(Object.entries({ elif: 'if', elseif: 'if', else: 'if', case: 'switch', default: 'switch' })),
    endNames: new Map(Object.entries({ ifAsync: 'if', asyncEach: 'each', asyncAll: 'all' })),
    printRules: NUNJUCKS_PRINTS,
    tokens: (source, settings) => lexer.tokenize(source, settings),
    expressions: (scanner, settings) => new NunjucksExpressions(scanner, settings),
    hintForUnexpected,
    hintForAction: ({ name }, known) => hintForTag(name, known),
    finish: finishFile,
  }
}
