import path from 'node:path'
import { hasTypes } from '#check'
import type { TypeChecker } from '#check/types'
import { isRelative, type Reference, referencesIn } from '#internal'
import type { Views } from './views.js'

export interface Use extends Reference {
  /** The full name of the template that it leads to. */
  readonly target: string
}

/** While someone types in a file that many pages use, it is looked at in this many. */
export const FEW_PAGES = 3

/** Which templates name which, at one moment. */
export class Uses {
  readonly #byUser = new Map<string, Use[]>()
  readonly #byTarget = new Map<string, Use[]>()

  constructor(views: Views) {
    const targets = new Map<string, string | undefined>()
    const names = new Set(views.names)
    for (const user of names) {
      const file = views.parsed(user)
      const uses = (file ? referencesIn(file.body) : []).flatMap((reference) => {
        const { name, span } = reference
        const key = isRelative(name) ? `${path.posix.dirname(user)}\0${name}` : name
        if (!targets.has(key)) targets.set(key, views.resolve(name, span.source))
        const target = targets.get(key)
        return target === undefined ? [] : { ...reference, target }
      })
      this.#byUser.set(user, uses)
      for (const use of uses) {
        names.add(use.target)
        if (!this.#byTarget.get(use.target)?.push(use)) this.#byTarget.set(use.target, [use])
      }
    }
  }

  in(name: string): readonly Use[] {
    return this.#byUser.get(name) ?? []
  }

  /** `name`, and what it uses at any depth. */
  reachedFrom(name: string): Set<string> {
    return closure(name, (user) => this.in(user).map(({ target }) => target))
  }

  /** `name`, and what uses it at any depth. */
  reaching(name: string): Set<string> {
    return closure(name, (target) => this.#byTarget.get(target)?.map(({ span }) => span.source.name) ?? [])
  }

  /** Whether another template includes it, or uses it as a component. */
  isPartial(name: string): boolean {
    return this.#byTarget.get(name)?.some(({ kind }) => kind === 'include' || kind === 'component') ?? false
  }
}

/** Asks TypeScript about a template as it was at the last `refresh`. One with no types has those of its users. */
export function askTypes<Result>(
  views: Views,
  name: string,
  question: (checker: TypeChecker) => Promise<Result>,
): Promise<Result | undefined> {
  const isTyped = (one: string) => {
    const file = views.parsed(one)
    return file !== undefined && hasTypes(file)
  }
  return views.types.ask(async (checker) => {
    await checker.update(
      isTyped(name) ? [name] : [...new Uses(views).reaching(name)].filter(isTyped).slice(0, FEW_PAGES),
    )
    return question(checker)
  })
}

function closure(start: string, next: (name: string) => readonly string[]): Set<string> {
  const names = new Set([start])
  for (const name of names) for (const other of next(name)) names.add(other)
  return names
}
