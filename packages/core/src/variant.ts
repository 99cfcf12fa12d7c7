import type { FormName } from './runtime/program.js'

/** One way to compile a template. */
export interface Variant {
  readonly form: FormName
  readonly autoescape: boolean
  /** Only this block. */
  readonly block: string | undefined
  readonly isLayout: boolean
}

export function wholePage(form: FormName, autoescape: boolean): Variant {
  return { form, autoescape, block: undefined, isLayout: false }
}

/** Its name in a cache, and in a precompiled module. */
export function variantKey({ form, autoescape, block, isLayout }: Variant): string {
  return `${form}${autoescape ? '' : ' raw'}${isLayout ? ' layout' : ''}${block === undefined ? '' : ` block ${block}`}`
}
