import { randomUUID } from 'node:crypto'
import { LRUCache, lazy } from '#internal'
import type { TemplateText } from './host.js'

/*
 * `include`, `extends` and `import` take a `Template` too, and the engine takes only names. So a template is given a
 * name for the moment between the two. It is random, since other names come from requests.
 */

const handles = new WeakMap<TemplateText, string>()
const templates = lazy(() => new LRUCache<string, TemplateText>({ max: 100 }))

export function handleOf(template: TemplateText): string {
  const handle = handles.get(template) ?? `\0${randomUUID()}`
  handles.set(template, handle)
  templates().set(handle, template)
  return handle
}

export function templateWith(handle: string): TemplateText | undefined {
  return handle.startsWith('\0') ? templates().get(handle) : undefined
}
