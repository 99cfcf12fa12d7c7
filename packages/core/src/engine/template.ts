import type { ContextOwner } from '../runtime/context.js'
import { Catalog } from './catalog.js'
import { checkEngineOptions } from './check-options.js'
import { COMPILER } from './compiler.js'
import type { Library } from './library.js'
import { LoadedTemplate } from './loaded-template.js'
import { DEFAULT_ENGINE_OPTIONS, settingsFrom } from './settings.js'
import { TemplateFile } from './template-file.js'

/** What a template needs from an engine. */
export interface TemplateOwner extends ContextOwner {
  /** @internal */
  readonly catalog: Catalog
}

let defaultCatalog: Catalog | undefined

/** A compiled template. It renders as written: it has a layout only where a render names one. */
export class Template extends LoadedTemplate {
  /** Compiles `source` for an engine, or for a `DefaultEngine`, with `libraries` added to the engine's. */
  constructor(source: string, engine?: TemplateOwner | null, libraries?: readonly Library[] | null)
  /** @internal */
  constructor(source: TemplateFile, engine: TemplateOwner)
  constructor(
    source: string | TemplateFile,
    engine: TemplateOwner | null = null,
    libraries: readonly Library[] | null = null,
  ) {
    const catalog = catalogFor(engine, libraries ?? [])
    super(source instanceof TemplateFile ? source : catalog.fromText(source, false), catalog)
  }
}

/** More libraries change how included files compile too, so such a template has a cache of its own. */
function catalogFor(engine: TemplateOwner | null, libraries: readonly Library[]): Catalog {
  if (engine !== null && !(engine.catalog instanceof Catalog))
    throw new TypeError("a template's second argument is an Engine, or null")
  checkEngineOptions({ libraries })
  if (!engine) defaultCatalog ??= new Catalog(settingsFrom(DEFAULT_ENGINE_OPTIONS), COMPILER)
  const catalog = (engine?.catalog ?? defaultCatalog) as Catalog
  if (libraries.length === 0) return catalog
  return new Catalog(
    { ...catalog.settings, libraries: [...catalog.settings.libraries, ...libraries] },
    catalog.compiler,
  )
}
