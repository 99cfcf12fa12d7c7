import { didYouMean } from '../../../errors/suggest.js'
import type { Dialect } from '../dialect.js'
import { SPELLINGS } from '../spelling.js'
import { COMPOSITION_TAGS } from './composition-tags.js'
import { CONTROL_TAGS } from './control-tags.js'
import { NunjucksExpressions } from './expressions.js'
import { finishFile } from './file.js'
import { tokenize } from './lexer.js'

/** Nunjucks 3.2. Its meanings are spelt out in the AST, with `native` nodes and the built-ins of `builtins/nunjucks/`. */
export const NUNJUCKS: Dialect = {
  spelling: SPELLINGS.django,
  actions: new Map(Object.entries({ ...CONTROL_TAGS, ...COMPOSITION_TAGS })),
  dividers: new Map(Object.entries({ elif: 'if', elseif: 'if', else: 'if', case: 'switch', default: 'switch' })),
  endNames: new Map(Object.entries({ ifAsync: 'if', asyncEach: 'each', asyncAll: 'all' })),
  native: true,
  tokens: tokenize,
  expressions: (scanner, settings) => new NunjucksExpressions(scanner, settings),
  hintForAction: ({ name }, known) =>
    didYouMean(name, [...known, 'raw', 'verbatim']) ||
    `; Nunjucks's custom tags are not supported, so register it with library.basicAction({ name: '${name}' }, handler), or with loopAction if it has a body`,
  finish: finishFile,
}
