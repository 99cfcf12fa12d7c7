import path from 'node:path'
import { inCheckout } from './checkout.js'

// What `npm run` exports would point a nested npm back at the checkout.
const FROM_NPM_RUN = /^(?:npm_(?:package|lifecycle)_|npm_config_local_prefix$|NODE_ENV$|NODE_PATH$)/

/** The environment of a user's shell, for commands that run outside the checkout. */
export function userEnv() {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_NPM_RUN.test(name)))
  // The checkout's own tools must not stand in for ones that an install fails to bring.
  env.PATH = env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(inCheckout() + path.sep))
    .join(path.delimiter)
  return env
}
