// An entry of its own, so that a check without types loads none of this.
export * from './backends/backend.js'
export * from './check.js'
export * from './checker.js'
export * from './shadows.js'
export * from './views-file.js'
