import type { Site } from '../../errors/errors.js'
import { digestOf } from '../../runtime/parts/cache-keys.js'
import type { StepOf, Steps } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import { literal } from './code.js'
import type { Frame } from './frame.js'

/*
 * The body of a `defer`, `try` or `cache` is a function of its own `r` and `out`.
 */

export function writeDefer(frame: Frame, step: StepOf<'defer'>): void {
  const { writer } = frame
  const { module, form } = writer
  const canWait = form.name === 'async'
  const bodies = canWait && step.isInHtml ? [step.body, step.fallback] : [step.body]
  writer.blame(step.site)
  writer.line(form.run(module.call(canWait ? 'deferAsync' : 'defer', 'r', 'out', ...isolated(frame, step, bodies))))
  writer.line(form.checkpoint)
}

export function writeTry(frame: Frame, { body, fallback, isInHtml, site }: StepOf<'try'>): void {
  const { writer } = frame
  const { module, form } = writer
  const inner = frame.inFunction(form.name)
  inner.write(body)
  const helper = form.name === 'async' ? 'attemptAsync' : 'attempt'
  const call = module.call(helper, 'r', 'out', inner.writer.finish(['r', 'out'], site), literal(isInHtml))
  writer.blame(site)
  if (fallback.length === 0) writer.line(form.run(call))
  else writer.block(`if (!${form.finished(call)})`, () => frame.write(fallback))
  writer.line(form.checkpoint)
}

export function writeCache(frame: Frame, step: StepOf<'cache'>): void {
  const { writer } = frame
  const { module, form } = writer
  const { site } = step
  const tag = module.constant('cache', `links.cache(${literal(digestOfBody(step))}, ${module.site(site)})`)
  const expressions = frame.expressions(site)
  const key = step.key.map((value) => expressions.heldWhole(value, expressions.raw(value)))
  const ttl = expressions.held(step.ttl)
  const helper = form.name === 'async' ? 'cachedAsync' : 'cached'
  const body = isolated(frame, step, [step.body])
  writer.blame(site)
  writer.line(form.run(module.call(helper, 'r', 'out', tag, `[${key.join(', ')}]`, ttl, ...body)))
  writer.line(form.checkpoint)
}

/**
 * The list of variables that these bodies use from around them, and a function for each. Its parameters have the same
 * names, so it works on copies: it sees no later `set`, and its own change nothing outside.
 */
function isolated(frame: Frame, step: StepOf<'defer' | 'cache'>, bodies: readonly Steps[]): string[] {
  const writers = bodies.map((body) => written(frame, body, step.site))
  const { reads, assigned, cycles } = usageOf(bodies.flat())
  const variables = frame.scope.variablesBehind(new Set([...reads, ...assigned]))
  // The tag takes one turn of a cycle, so deferred rows alternate in whatever order they finish.
  const counters = frame.scope.countersOf(cycles)
  const values = [...variables, ...counters.map((counter) => `${counter}++`)]
  const parameters = ['r', 'out', ...variables, ...counters]
  return [`[${values.join(', ')}]`, ...writers.map((writer) => writer.finish(parameters, step.site))]
}

function written(frame: Frame, body: Steps, site: Site): Frame['writer'] {
  const inner = frame.inFunction(frame.writer.form.name).enter(body, site)
  inner.write(body)
  inner.writer.endBlock()
  return inner.writer
}

/** What differs between two uses of the same source, or leads out of the steps. */
const NOT_SOURCE = /^(?:site|via|span|\w+Spans?|type|depth|expansion|macros)$/

/** It is the same in both forms, and wherever the same source is escaped in the same way. */
function digestOfBody({ body, reached }: StepOf<'cache'>): string {
  const spell = (key: string, value: unknown) => {
    if (NOT_SOURCE.test(key)) return undefined
    if (value instanceof Map || value instanceof Set) return [...value]
    return typeof value === 'number' && !Number.isFinite(value) ? [`${value}`] : value
  }
  return digestOf(JSON.stringify([body, reached.texts], spell))
}
