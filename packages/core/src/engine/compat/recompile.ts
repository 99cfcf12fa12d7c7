import { escapingOf, type Offered, type Programs, type Recipe, type StoredViews } from '../precompiled.js'
import { type Format1, recipeOfFormat1 } from './format-1.js'
import { ModuleSources } from './module-sources.js'

const readings = new WeakMap<Offered, ModuleSources>()

/** A view in a module of an earlier format, compiled again from the module's sources. */
export const recompile: Programs = (views, template, variant, offered) => {
  const sources = readings.get(offered) ?? new ModuleSources(views.templates, recipeOf(views, offered))
  readings.set(offered, sources)
  return sources.program(template, variant, offered.builtIns)
}

function recipeOf(views: StoredViews, offered: Offered): Recipe {
  if (views.format === 1) return recipeOfFormat1(views as unknown as Format1, offered.actions)
  const shapes = views.actions.map((shape) => [shape.name, { ...shape, pattern: shape.pattern ?? undefined }] as const)
  return { ...views, ...escapingOf(views), actions: new Map(shapes) }
}
