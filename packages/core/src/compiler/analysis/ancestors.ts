import { errorAt, type Site, TemplateError } from '../../errors/errors.js'
import { rankedName, rankOf } from '../../errors/ranks.js'
import type { ParsedFile, StatementOf } from '../syntax/ast.js'
import { declarationsOf } from './declarations.js'

/** How the compiler reaches other templates. */
export interface Files {
  /** The template that the tag at `site` names. */
  load(name: string, site: Site): ParsedFile
  readonly includeDepth: number
  readonly nesting: number
}

/** A page or one of its ancestors. */
export interface FamilyMember {
  readonly file: ParsedFile
  /** The tags that led to it. */
  readonly via: Site | undefined
  readonly parentTag: StatementOf<'extends'> | undefined
}

/** Gives the parent that a tag names, or none if that is not known. A tool may give each parent that the tag could pick. */
export type ParentFinder = (tag: StatementOf<'extends'>, via: Site | undefined) => readonly ParsedFile[]

/**
 * The parent for an `extends` whose name has resolved to `found`. A file that extends its own name, as a theme's does,
 * gets the file of that name in the next root. If there is none it gets itself, which is then reported as a loop.
 */
export function parentFor(found: ParsedFile, site: Site, files: Pick<Files, 'load'>): ParsedFile {
  const { name, text } = site.span.source
  const { plain, rank } = rankOf(name)
  if (found.source.name !== plain || (rank === 1 && found.source.text !== text)) return found
  try {
    return files.load(rankedName(plain, rank + 1), site)
  } catch (error) {
    if (error instanceof TemplateError && error.code === 'template-not-found') return found
    throw error
  }
}

/** A file and then its ancestors, nearest first. */
export function familyOf(
  file: ParsedFile,
  from: Site | undefined,
  findParents: ParentFinder,
  mostAncestors: number,
): FamilyMember[] {
  const memberOf = (file: ParsedFile, via: Site | undefined) => ({
    file,
    via,
    parentTag: declarationsOf(file).parentTag,
  })
  const family = [memberOf(file, from)]
  for (const { parentTag, via } of family) {
    if (!parentTag) continue
    const site = { span: parentTag.span, via }
    if (family.length > mostAncestors)
      throw errorAt(site, 'limit', `"extends" loops or goes too deep (limits.includeDepth is ${mostAncestors})`)
    for (const parent of findParents(parentTag, via)) family.push(memberOf(parent, site))
  }
  return family
}

/** A file's ancestors, nearest first, for tools: each comes once, so a family that loops is no error. */
export function ancestorsOf(file: ParsedFile, findParents: ParentFinder): ParsedFile[] {
  const seen = new Set([file.source.name])
  const isNew = ({ source }: ParsedFile) => !seen.has(source.name) && seen.add(source.name)
  const family = familyOf(file, undefined, (tag, via) => findParents(tag, via).filter(isNew), Infinity)
  return family.slice(1).map((member) => member.file)
}
