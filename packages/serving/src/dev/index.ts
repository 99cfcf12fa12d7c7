// The adapters load this folder only for `dev`. It takes nothing but types from the rest of them, since shared code
// would become one more file for every app to load.
export { answerReload, RELOAD_PATH } from './reload.js'
export { logToConsole, Visit } from './visit.js'
