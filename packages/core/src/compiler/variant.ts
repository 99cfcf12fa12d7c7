import type { FormName } from '../runtime/program.js'

/** One way to compile a template. */
export interface Variant {
  readonly form: FormName
  readonly autoescape: boolean
  /** Only this block. */
  readonly block: string | undefined
  readonly isLayout: boolean
  /** Its name in a cache, and in a precompiled module. */
  readonly key: string
}

/** Made once each, so that a render need not build a key. */
function variants(isLayout: boolean): (form: FormName, autoescape: boolean) => Variant {
  const make = (form: FormName, autoescape: boolean): Variant => {
    const key = `${form}${autoescape ? '' : ' raw'}${isLayout ? ' layout' : ''}`
    return { form, autoescape, block: undefined, isLayout, key }
  }
  const escaped = { bytes: make('bytes', true), async: make('async', true) }
  const raw = { bytes: make('bytes', false), async: make('async', false) }
  return (form, autoescape) => {
    const forms = autoescape ? escaped : raw
    return form === 'bytes' ? forms.bytes : forms.async
  }
}

export const wholePage = variants(false)
export const asLayout = variants(true)

export function oneBlock(page: Variant, block: string): Variant {
  return { ...page, block, key: `${page.key} block ${block}` }
}
