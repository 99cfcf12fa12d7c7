export { configure } from './configure.js'
export { __express, type StranaOptions, strana as default, type ViewEngine } from './view-engine.js'
export { withOptions } from './with-options.js'
