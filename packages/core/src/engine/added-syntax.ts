import type { Doubt } from '../compiler/escaping/pass.js'
import type { Variant } from '../compiler/variant.js'
import type { TemplateError } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import type { EscapingSettings } from '../runtime/escape/policy.js'
import type { Host } from '../runtime/instantiate.js'
import type { CompiledTemplate } from '../runtime/render.js'

/** @internal */
export interface SyntaxRequest {
  readonly source: Source
  readonly variant: Variant
  /** The extension of the engine's own templates. */
  readonly extension: string
  readonly escaping: EscapingSettings
  /** Whether the app chose the escaping profile. If not, a syntax may have a default of its own. */
  readonly isEscapingChosen: boolean
  /** For the templates that it names while rendering. */
  readonly host: Host
  /** For those that it copies in. It is compiled again when one of them changes. */
  load(name: string, from: Source): Source
  /** As `load`, while rendering. */
  find(name: string, from: Source): Source
}

/** @internal */
export interface AddedTemplate {
  readonly compiled: CompiledTemplate
  readonly doubts: readonly Doubt[]
  /** The includes that it spells out and that lead nowhere, which fail only the renders that reach them. */
  missingIncludes(): TemplateError[]
}

/** A syntax from another package, such as `ejs.syntax`. It compiles its files itself, and other templates call them. */
export class AddedSyntax {
  readonly extension: string
  /** @internal */
  readonly compile: (request: SyntaxRequest) => AddedTemplate

  /** @internal */
  constructor(extension: string, compile: (request: SyntaxRequest) => AddedTemplate) {
    this.extension = extension
    this.compile = compile
  }
}

/** @internal */
export function addedSyntaxOf(
  name: string,
  { syntaxes }: { syntaxes: readonly AddedSyntax[] },
): AddedSyntax | undefined {
  return syntaxes.find(({ extension }) => name.endsWith(extension))
}
