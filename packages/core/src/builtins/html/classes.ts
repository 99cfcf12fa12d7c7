import { isMap, isSet } from '../../realms.js'
import { contentsOf } from '../../runtime/values/instances.js'
import { truthy } from '../../runtime/values/truth.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'

export function classes(value: unknown, more?: unknown): string {
  const names = new Set<string>()
  collect(value, names)
  collect(more, names)
  return [...names].join(' ')
}

function collect(value: unknown, names: Set<string>): void {
  // `a and b` may give a boolean, which names no class.
  if (value === true || !truthy(value)) return
  const contents = isText(value) ? undefined : contentsOf(value)
  if (contents === undefined) {
    for (const name of toText(value).match(/[^\t\n\f\r ]+/g) ?? []) names.add(name)
  } else if (Array.isArray(contents) || isSet(contents)) {
    for (const item of contents) collect(item, names)
  } else {
    for (const [name, condition] of isMap(contents) ? contents : Object.entries(contents)) {
      if (typeof condition === 'function') throw wrongValue('classes', 'conditions that are values', condition)
      if (truthy(condition)) collect(toText(name), names)
    }
  }
}
