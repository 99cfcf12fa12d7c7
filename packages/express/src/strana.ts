// The main entry of the `strana` package: the core, and the hook that Express looks for there.
export * from '#core'
export { __express } from './view-engine.js'
