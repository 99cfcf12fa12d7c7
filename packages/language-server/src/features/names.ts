import { unlessBroken } from '#check'
import {
  analyse,
  ancestorsOf,
  type Binding,
  type Body,
  type Definition,
  type Expression,
  errorAt,
  type Files,
  isHiddenName,
  macroOf,
  memberOf,
  type ParsedFile,
  type Read,
  type Referent,
  referentOf,
  resolveFamily,
  type Span,
  templatesNamedBy,
  textOf,
  visibleAt,
} from '#internal'
import type { Views } from '../project/views.js'

/** How one template finds another. */
export type Finder = Pick<Views, 'follow' | 'catalog'>

/** With its end, since a cursor just after a name is on it. */
export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end
}

/** The templates that a tag names in quotes. Where it chooses between some, each of them. */
export function filesNamedBy(views: Finder, name: Expression): ParsedFile[] {
  return templatesNamedBy(name).flatMap((one) => views.follow(one.name, one.span.source) ?? [])
}

/** Nearest first. */
export function ancestorsIn(views: Finder, file: ParsedFile): ParsedFile[] {
  return ancestorsOf(file, (tag) => filesNamedBy(views, tag.name))
}

/** The variable that is written at `offset`, once for each place where inheritance puts it. */
export function readsAt(views: Views, file: ParsedFile, offset: number): Read[] {
  // What a dialect reads of its own accord has the span of a whole tag.
  const isHere = ({ variable: { name, span } }: Read) =>
    span.source === file.source && holds(span, offset) && textOf(span) === name
  const readsIn = (body: Body) => analyse(body).reads.filter(isHere)
  const inFamily = unlessBroken(() => familiesOf(views, file))?.flatMap(readsIn) ?? []
  // A block that no parent shows is in no family.
  return inFamily.length > 0 ? inFamily : readsIn(file.body)
}

/** What could be written in place of the variable at `offset`, the nearest first. With no variable there, the file's own. */
export function bindingsAt(views: Views, file: ParsedFile, offset: number): Binding[] {
  const reads = readsAt(views, file, offset)
  if (reads.length > 0) return reads.flatMap(({ point }) => visibleAt(point))
  return [...analyse(file.body).top.bindings.values()].filter(({ name }) => !isHiddenName(name))
}

/** What a definition stands for, through any import. With `keys`, what that path from it does, as in `forms.field`. */
export function referentAt(views: Views, definition: Definition | undefined, keys: readonly string[] = []) {
  const start = definition && referentOf(definition, (name) => filesNamedBy(views, name)[0])
  return keys.reduce<Referent | undefined>(memberOf, start)
}

/** The macro that a path such as `forms.field` names at `offset`. */
export function macroAt(views: Views, file: ParsedFile, offset: number, path: string) {
  const [head, ...keys] = path.split('.')
  const binding = bindingsAt(views, file, offset).find(({ name }) => name === head)
  return macroOf(referentAt(views, binding?.definitions[0], keys))
}

/** The file with its ancestors folded in, once for each parent that it can choose. */
export function familiesOf(views: Finder, file: ParsedFile, chosen: readonly ParsedFile[] = []): Body[] {
  const { body, undecided } = resolveFamily(file, undefined, filesOf(views), chosen)
  if (!undecided) return [body]
  return filesNamedBy(views, undecided.name).flatMap((parent) => familiesOf(views, file, [...chosen, parent]))
}

function filesOf(views: Finder): Files {
  const { includeDepth, nesting } = views.catalog.settings.limits
  const load: Files['load'] = (name, site) => {
    const file = views.follow(name, site.span.source)
    if (!file) throw errorAt(site, 'template-not-found', name)
    return file
  }
  return { load, includeDepth, nesting }
}
