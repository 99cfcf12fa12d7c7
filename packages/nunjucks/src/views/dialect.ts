import {
  type ActionParser,
  type Delimiters,
  type Dialect,
  locate,
  NUNJUCKS_DELIMITERS,
  nunjucksDialect,
  type OpenTag,
  type Source,
  type Statement,
  statementsIn,
} from '#internal'
import type { Untyped } from '../api/base.js'
import type { Tags } from '../api/options.js'
import { nodes } from '../tags/nodes.js'
import { TagParser } from '../tags/parser.js'
import { lexer } from '../tags/tokens.js'
import { Translation } from '../tags/translation.js'
import { DropInExpressions, mayHoldEncoded } from './expressions.js'
import type { Functions } from './functions.js'
import { withNameResolved } from './hidden.js'
import type { Host } from './host.js'

/** What parsing an environment's templates has shown. */
export class ParseFindings {
  /** The variables that any of them makes at its top, which Nunjucks adds to `ctx`. */
  readonly topNames = new Set<string>()
  hasAsyncTag = false
  hasComputedName = false
}

/** Nunjucks's syntax, with an environment's delimiters and custom tags. */
export function dialectFor(env: Host, functions: Functions, findings: ParseFindings): Dialect {
  const standard = nunjucksDialect(delimitersFrom(env.opts.tags))
  const imports = new WeakMap<Source, readonly string[]>()

  const encodedNames = new WeakMap<Source, readonly string[]>()
  const isEncodedIn = (source: Source) => (name: string) => encodedNames.get(source)?.includes(name) === true

  const parseSet: ActionParser = (tag) => {
    const statement = standard.actions.get('set')?.(tag) as Statement
    const { source } = tag.span
    if (statement.kind === 'set' && mayHoldEncoded(statement.value, isEncodedIn(source)))
      encodedNames.set(source, [...(encodedNames.get(source) ?? []), statement.name])
    return statement
  }
  /** The parser of a tag that names a template. */
  const namingTag = (name: string): [string, ActionParser] => [
    name,
    (tag) => {
      const statement = standard.actions.get(name)?.(tag) as Statement & { kind: 'extends' | 'include' | 'import' }
      const { source } = tag.span
      if (statement.kind === 'import')
        imports.set(source, [...(imports.get(source) ?? []), ...statement.targets.map((target) => target.name)])
      const resolved = withNameResolved(statement.name, name === 'extends' && tag.around.parent !== undefined)
      findings.hasComputedName ||= resolved !== statement.name
      return { ...statement, name: resolved }
    },
  ]
  const builtinTags = new Map([
    ...standard.actions,
    ...['extends', 'include', 'import', 'from'].map(namingTag),
    ['set', parseSet],
  ])

  return {
    ...standard,
    printRules: { ...standard.printRules, needsValue: Boolean(env.opts.throwOnUndefined) },
    get actions() {
      if (env.extensionsList.length === 0) return builtinTags
      // If two extensions name one tag, the one that was added first parses it.
      const customTags = env.extensionsList
        .toReversed()
        .flatMap((extension) =>
          [extension.tags ?? []]
            .flat()
            .map((name): [string, ActionParser] => [name, (tag) => parseCustomTag(extension, tag, findings)]),
        )
      return new Map([...customTags, ...builtinTags])
    },
    expressions: (scanner, settings) =>
      new DropInExpressions(scanner, settings, {
        isAppTest: (name) => functions.hasTest(name),
        isImport: (name) => imports.get(scanner.spanFrom(0).source)?.includes(name) === true,
        isEncoded: isEncodedIn(scanner.spanFrom(0).source),
      }),
    finish(body, source, file) {
      const finished = standard.finish(body, source, file)
      for (const { names } of statementsIn(finished, 'export')) for (const name of names) findings.topNames.add(name)
      return finished
    },
  }
}

function parseCustomTag(extension: Untyped, tag: OpenTag, findings: ParseFindings): Statement {
  const translation = new Translation(tag)
  const parser = new TagParser(tag, translation)
  try {
    const statement = translation.groupOf(extension.parse(parser, nodes, lexer))
    parser.finish()
    findings.hasAsyncTag ||= translation.isAsync
    return statement
  } catch (error) {
    throw locate(error, { span: tag.span, via: undefined })
  }
}

function delimitersFrom(tags: Tags | undefined): Delimiters {
  if (!tags) return NUNJUCKS_DELIMITERS
  const { print, action, comment } = NUNJUCKS_DELIMITERS
  return {
    print: [tags.variableStart || print[0], tags.variableEnd || print[1]],
    action: [tags.blockStart || action[0], tags.blockEnd || action[1]],
    comment: [tags.commentStart || comment[0], tags.commentEnd || comment[1]],
  }
}
