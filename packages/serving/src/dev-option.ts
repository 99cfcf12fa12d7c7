/** Whether the option `dev` takes effect. Only then do the adapters load `dev/`. */
export function isDev(dev: unknown): boolean {
  if (dev !== undefined && typeof dev !== 'boolean') throw new TypeError('the option "dev" must be true or false')
  return dev === true && process.env.NODE_ENV !== 'production'
}
