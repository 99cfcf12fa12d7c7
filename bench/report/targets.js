import { geometricMean } from '../harness/statistics.js'
import { markdownTable, ratio } from './format.js'

const speedsOf = (columns, id) => (columns ?? []).map(({ speeds }) => speeds?.[id]).filter(Boolean)

function rendering({ render }, id) {
  const speeds = speedsOf(render?.columns, id)
  return speeds.length > 0 && { value: geometricMean(speeds), worstPage: Math.min(...speeds) }
}

function serving({ http }, framework) {
  const strana = http?.contenders.find(({ role }) => role === 'strana')
  const columns = http?.columns.filter((column) => column.framework === framework)
  const speeds = speedsOf(columns, strana?.id)
  return speeds.length > 0 && { value: Math.min(...speeds) }
}

function compiling({ compile }) {
  const costs = compile?.columns[0].costs ?? {}
  const stranaCosts = [costs['strana-bytes'], costs['strana-string']].filter(Boolean)
  return costs.nunjucks && stranaCosts.length > 0 && { value: costs.nunjucks / Math.max(...stranaCosts) }
}

const figuresOf = (results) =>
  [
    {
      label: '`renderBytes`, geometric mean',
      aim: 2,
      least: 1.7,
      leastPage: 1.2,
      ...rendering(results, 'strana-bytes'),
    },
    { label: '`render`, geometric mean', aim: 1.4, least: 1.15, leastPage: 1, ...rendering(results, 'strana-string') },
    { label: 'Fastify requests a second, the worse list', aim: 1.6, least: 1.3, ...serving(results, 'fastify') },
    { label: 'Express requests a second, the worse list', aim: 1.2, least: 1, ...serving(results, 'express') },
    { label: 'Compiling, the slower output, against Nunjucks', aim: 1, least: 0.5, ...compiling(results) },
  ].filter(({ value }) => value)

function verdict({ value, worstPage, aim, least, leastPage }) {
  if (value < least || worstPage < leastPage) return 'neither'
  return value >= aim ? 'aim' : 'at least'
}

/** The project's targets beside what this run measured, or nothing when it measured none of them. */
export function targets(results) {
  const rows = figuresOf(results).map((figure) => [
    figure.label,
    ratio(figure.value) + (figure.worstPage ? `, worst page ${ratio(figure.worstPage)}` : ''),
    ratio(figure.aim),
    ratio(figure.least) + (figure.leastPage ? `, every page ${ratio(figure.leastPage)}` : ''),
    verdict(figure),
  ])
  if (rows.length === 0) return undefined
  return {
    title: 'Targets',
    note: "Strana's speed as a multiple of the fastest peer's in this run. Higher is faster.",
    table: markdownTable(['Figure', 'Measured', 'Aim', 'At least', 'Reached'], rows),
  }
}
