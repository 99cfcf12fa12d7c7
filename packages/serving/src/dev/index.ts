// The adapters load this folder only for `dev`. Code that it shares with them becomes one more file for every app to load.
export { faultMarkup } from './error-page.js'
export { answerReload, RELOAD_PATH } from './reload.js'
export { Visit } from './visit.js'
