import { Render } from '../runtime/render.js'
import { Watcher } from '../runtime/watcher.js'
import type { Catalog } from './catalog.js'
import type { RenderData } from './options.js'
import { Renderer } from './renderer.js'

/** What Strana's own adapters need beyond an engine's public methods. */
export class Hosting {
  readonly catalog: Catalog
  readonly #renderer: Renderer

  constructor(catalog: Catalog, renderer: Renderer) {
    this.catalog = catalog
    this.#renderer = renderer
  }

  /** `layout` stands in for the engine's. Unlike the layout of one call, it wraps only the pages that belong in it. */
  renderer(layout: string | false | undefined): Renderer {
    return layout === undefined ? this.#renderer : new Renderer(this.catalog, layout)
  }

  /** For the data of a render that never began, whose promises would otherwise end the process if they rejected. */
  abandon(data: RenderData): void {
    new Watcher().watch(new Render(this.catalog.settings, data).root.holders())
  }
}
