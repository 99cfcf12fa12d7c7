// The adapters load this folder only for `dev`. Code that it shares with them becomes one more file for every app to load.
export { answerReload, RELOAD_PATH } from './reload.js'
export { logToConsole, Visit } from './visit.js'
