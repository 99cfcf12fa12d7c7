import { declarationsOf, literalText, type ParsedFile } from '#internal'
import type { Views } from '../project/views.js'
import { type Definition, definitionsAt, referencesIn } from '../text/outline.js'

/** Nearest first. Where a tag chooses between parents, each of them. */
export function ancestorsOf(views: Views, file: ParsedFile): ParsedFile[] {
  const family = new Map([[file.source.name, file]])
  for (const { body, source } of family.values()) {
    for (const { kind, name } of referencesIn(body)) {
      const parent = kind === 'extends' ? views.follow(name, source) : undefined
      if (parent && !family.has(parent.source.name)) family.set(parent.source.name, parent)
    }
  }
  return [...family.values()].slice(1)
}

/** The variables at `offset`, with those that its ancestors make at their top. The nearest is last. */
export function variablesAt(views: Views, file: ParsedFile, offset: number): Definition[] {
  const inherited = ancestorsOf(views, file).flatMap(({ body }) => definitionsAt(body, -1))
  return [...inherited, ...definitionsAt(file.body, offset)]
}

export function exportsOf(file: ParsedFile | undefined): Definition[] {
  return file ? definitionsAt(file.body, -1).filter(({ name }) => declarationsOf(file).exports.has(name)) : []
}

/** What a variable holds if it is a whole file, as after `import "forms" as forms`. */
export function membersOf(views: Views, definition: Definition | undefined): Definition[] {
  const { file, exported } = importOf(views, definition)
  return exported === undefined ? exportsOf(file) : []
}

/** Where a path such as `forms.field` was first defined, through any import. */
export function originOf(views: Views, variables: readonly Definition[], path: string): Definition | undefined {
  const [first, second, ...more] = path.split('.')
  const variable = variables.findLast(({ name }) => name === first)
  if (second !== undefined)
    return more.length > 0 ? undefined : membersOf(views, variable).find(({ name }) => name === second)
  const { file, exported } = importOf(views, variable)
  return exportsOf(file).find(({ name }) => name === exported) ?? variable
}

/** The macro itself, as against one of its parameters. */
export function asMacro(definition: Definition | undefined) {
  return definition?.statement.kind === 'macro' && definition.statement.name === definition.name
    ? definition.statement
    : undefined
}

function importOf(views: Views, definition: Definition | undefined) {
  if (definition?.statement.kind !== 'import') return { file: undefined, exported: undefined }
  const { name, targets, span } = definition.statement
  const written = literalText(name)
  return {
    file: written === undefined ? undefined : views.follow(written, span.source),
    exported: targets.find((target) => target.name === definition.name)?.exported,
  }
}
