import {
  type Body,
  builtinModifiers,
  type Expression,
  expressionsOf,
  hasTwoReadings,
  textOf,
  walk,
  walkExpression,
} from '#internal'

const tested = new WeakMap<Body, Set<string>>()

/** The paths that a file tests, or gives a default for, as they are written. Its author knows that they may be missing. */
export function testedPathsIn(body: Body): ReadonlySet<string> {
  const known = tested.get(body)
  if (known) return known
  const paths = new Set<string>()
  const note = (test: Expression) => walkExpression(test, ({ span }) => paths.add(textOf(span)))
  walk(body, (statement) => {
    for (const expression of expressionsOf(statement)) {
      if (statement.kind === 'if') note(expression)
      walkExpression(expression, (inner) => {
        if (inner.kind === 'choice' && !hasTwoReadings(inner)) note(inner.test)
        else if (inner.kind === 'or' || inner.kind === 'coalesce') note(inner.left)
        else if (inner.kind === 'modifier' && builtinModifiers().get(inner.builtin.name)?.takesMissing)
          note(inner.input)
      })
    }
  })
  tested.set(body, paths)
  return paths
}
