import { TemplateError } from '#core'
import {
  type Catalog,
  declarationsOf,
  didYouMean,
  type Expression,
  literalText,
  quote,
  type Statement,
  type TemplateFile,
} from '#internal'
import { warningAt } from './codes.js'
import { unlessBroken } from './errors.js'

/** Warns of an argument that is nearly the name of a required prop, which the tag then lacks. It needs no types. */
export function misspeltProps(catalog: Catalog, file: TemplateFile, statement: Statement): TemplateError[] {
  if (statement.kind !== 'component' || statement.bindings.some(({ value }) => value.kind === 'spread')) return []
  const name = literalText(statement.name)
  const { span } = statement.name
  const component = name && unlessBroken(() => catalog.filesFor(file).load(name, { span, via: undefined }))
  const props = (component && declarationsOf(component).props) || []
  const given = statement.bindings.map((binding) => binding.name)
  const missing = props.flatMap((prop) => (prop.fallback || prop.isRest || given.includes(prop.name) ? [] : prop.name))
  return statement.bindings.flatMap((binding) => {
    const hint = !props.some((prop) => prop.name === binding.name) && didYouMean(binding.name, missing)
    if (!hint) return []
    return new TemplateError(
      'no-such-variable',
      `this component has no prop ${quote(binding.name)}${hint}`,
      binding.nameSpan,
    )
  })
}

/** Warns of `href="/a/{= id =}"` in a tag, which looks like an attribute and is only a string. */
export function printInString(literal: Expression): TemplateError[] {
  if (!/\{=.+=\}/.test(literalText(literal) ?? '')) return []
  const reason = 'a print inside quotes is only text here; join the value with "+", as in "/books/" + id'
  return [warningAt({ span: literal.span, via: undefined }, 'stray-delimiter', reason)]
}
