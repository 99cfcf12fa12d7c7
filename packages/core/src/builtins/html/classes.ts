import { isMap, isSet } from '../../realms.js'
import { contentsOf } from '../../runtime/values/instances.js'
import { repetitionGuard } from '../../runtime/values/sizes.js'
import { truthy } from '../../runtime/values/truth.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { modifier } from '../builtin.js'

export function classModifiers() {
  return {
    classes: modifier<(value: unknown, more?: unknown) => string>({
      help: 'The text of a `class` attribute, from a list or from the true keys of an object.',
      parameters: ['more?'],
      readsWhole: true,
      yields: true,
      apply: classes,
    }),
  }
}

function classes(value: unknown, more?: unknown): string {
  const names = new Set<string>()
  const visit = repetitionGuard([value, more])
  collect(value, names, visit)
  collect(more, names, visit)
  return [...names].join(' ')
}

function collect(value: unknown, names: Set<string>, visit: (met: unknown) => void): void {
  visit(value)
  // `a and b` may give a boolean, which names no class.
  if (value === true || !truthy(value)) return
  const contents = isText(value) ? undefined : contentsOf(value)
  if (contents === undefined) {
    for (const name of toText(value).match(/[^\t\n\f\r ]+/g) ?? []) names.add(name)
  } else if (Array.isArray(contents) || isSet(contents)) {
    for (const item of contents) collect(item, names, visit)
  } else {
    for (const [name, condition] of isMap(contents) ? contents : Object.entries(contents)) {
      if (typeof condition === 'function') throw wrongValue('classes', 'conditions that are values', condition)
      if (truthy(condition)) collect(toText(name), names, visit)
    }
  }
}
