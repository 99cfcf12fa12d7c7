// An entry of its own, so that a check without types loads none of this.
export type { Location, Range } from './backends/backend.js'
export { checkWithTypes } from './check.js'
export { TypeChecker } from './checker.js'
export { templatePath } from './shadows.js'
export { viewsFile } from './views-file.js'
