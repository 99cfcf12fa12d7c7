import { fork } from 'node:child_process'

/** Starts a module of workers/ in a process of its own. `call` runs one of its methods, one call at a time. */
export function startWorker(name, { nodeFlags = [], env = {}, execPath = process.execPath } = {}) {
  const child = fork(new URL(`../workers/${name}.js`, import.meta.url), {
    execPath,
    execArgv: [...process.execArgv, ...nodeFlags],
    env: { ...process.env, NODE_ENV: 'production', ...env },
  })
  const exited = new Promise((resolve) => child.once('exit', resolve))
  let pending
  child.on('message', ({ result, error }) => (error ? pending.reject(new Error(error)) : pending.resolve(result)))
  child.on('error', (error) => pending?.reject(error))
  exited.then((code) => pending?.reject(new Error(`the ${name} worker exited with code ${code}`)))
  return {
    call: (method, ...args) =>
      new Promise((resolve, reject) => {
        pending = { resolve, reject }
        child.send({ method, args })
      }),
    stop() {
      if (child.connected) child.disconnect()
      return exited
    },
  }
}

/**
 * Gives each contender a process, so that none pays for another's garbage, shares its inline caches,
 * or runs on built-in prototypes that another has made slow.
 */
export async function withWorkers(name, contenders, use, options) {
  const entrants = contenders.map((contender) => ({ contender, worker: startWorker(name, options) }))
  try {
    return await use(entrants)
  } finally {
    await Promise.all(entrants.map(({ worker }) => worker.stop()))
  }
}

/** The worker's side of `call`. The worker ends when its parent lets go or dies. */
export function answerCalls(methods) {
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ method, args }) => {
    try {
      process.send({ result: await methods[method](...args) })
    } catch (error) {
      process.send({ error: error.stack ?? String(error) })
    }
  })
}
