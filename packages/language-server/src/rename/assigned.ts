import { type Analysis, type Binding, type Body, childrenOf, type Point } from '#internal'

/**
 * For each point, the bindings of `name` that are sure to have a value there. A read of any other may find nothing, and
 * then goes on to what the name means further out. `isFragment` tells the blocks that are also rendered alone.
 */
export function assignedAt(
  analysis: Analysis,
  name: string,
  isFragment: (block: string) => boolean,
): Map<Point, readonly Binding[]> {
  const atPoint = new Map<Point, readonly Binding[]>()
  const visit = (body: Body, before: readonly Binding[]): readonly Binding[] => {
    let assigned = before
    atPoint.set(analysis.startOf(body), assigned)
    for (const statement of body) {
      atPoint.set(analysis.pointOf(statement), assigned)
      // The loops around a fragment do not run, and the data stands in for their variables.
      const isAlone = statement.kind === 'block' && isFragment(statement.name)
      const outside = assigned.filter(({ scope }) => !isAlone || scope.kind === 'file' || scope.kind === 'with')
      const children = childrenOf(statement)
      const ends = children.map((child) => {
        const isGiven = child.given.some((given) => given.name === name)
        const own = isGiven ? analysis.startOf(child.body).scope.bindings.get(name) : undefined
        return visit(child.body, own ? [...outside, own] : outside)
      })
      const runsOne = ['if', 'block', 'capture'].includes(statement.kind) || children.every((one) => one.isCertain)
      const inAll = (runsOne && ends[0]?.filter((binding) => ends.every((end) => end.includes(binding)))) || []
      const written = analysis.writtenBy(statement).filter((binding) => binding.name === name)
      assigned = [...new Set([...assigned, ...inAll, ...written])]
    }
    return assigned
  }
  visit(analysis.body, [])
  return atPoint
}
