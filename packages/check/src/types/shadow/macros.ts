import { type Binding, definitionsOf, referentOf, type StatementOf } from '#internal'
import { loadTyped } from './loading.js'
import type { ShadowWriter } from './writer.js'

/** Notes what a `macro` or an `import` makes its names stand for, so that calls of them can be checked. */
export function defineMacros(writer: ShadowWriter, statement: StatementOf<'macro' | 'import'>): void {
  const { analysis, meanings } = writer.names
  const bindings = analysis.writtenBy(statement)
  for (const [index, definition] of definitionsOf(statement).entries()) {
    meanings.set(
      bindings[index] as Binding,
      referentOf(definition, (name) => loadTyped(writer, name)?.file),
    )
  }
}
