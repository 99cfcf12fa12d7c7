import { Catalog } from './catalog.js'
import { COMPILER } from './compiler.js'
import type { EngineOptions, HostOptions, Root } from './options.js'
import { RuntimeEngine } from './runtime-engine.js'
import { DEFAULT_ENGINE_OPTIONS, settingsFrom } from './settings.js'
import { Template } from './template.js'
import type { TemplateFile } from './template-file.js'

/** Loads, compiles, caches and renders templates. */
export class Engine extends RuntimeEngine {
  constructor(options?: EngineOptions)
  /** @internal */
  constructor(catalog: Catalog)
  constructor(options: EngineOptions | Catalog = {}) {
    super(options instanceof Catalog ? options : new Catalog(settingsFrom(options), COMPILER))
  }

  override getTemplate(name: string): Template {
    return super.getTemplate(name)
  }

  override forHost(options: HostOptions): Engine {
    return new Engine(this.catalog.forHost(options))
  }

  /** @internal */
  protected override templateFor(file: TemplateFile): Template {
    return new Template(file, this)
  }
}

/** An engine on `root` that prints "Invalid method call" for a function that it cannot call. */
export class DefaultEngine extends Engine {
  constructor(root?: Root | readonly Root[]) {
    super({ ...DEFAULT_ENGINE_OPTIONS, root })
  }
}
