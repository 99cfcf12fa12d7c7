import { expect, onTestFinished, test } from 'vitest'
import { Engine } from '#core'
import { assembled, follow, settle, tracked } from '../../support/parts.js'

const SEED = Number(process.env.SEED ?? 1)
const PAGES = Number(process.env.PAGES ?? 60)

function randomFrom(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

/** A random page. Each value that it asks for has a number, and some of those fail. */
function pageFrom(random) {
  let count = 0
  const body = (depth, isCached) => Array.from({ length: 1 + random(3) }, () => node(depth, isCached)).join('')
  const node = (depth, isCached) => {
    const id = count++
    const inner = (cached = isCached) => body(depth - 1, cached)
    const kind = random(depth === 0 ? 5 : 12)
    if (kind < 2) return `<i>{= ask(${id}) =}</i>`
    if (kind === 2)
      return `{> push "s" ${['', 'first', `once="k${random(2)}"`][random(3)]} <}<u>{= ask(${id}) =}</u>{> /push <}`
    if (kind === 3) return isCached ? 'text' : '{= n =}{> set n = n + 1 <}'
    if (kind === 4) return random(3) === 0 ? `{= bad(${id}) =}` : '{> flush <}'
    if (kind === 5) return `{> for row in rows() <}{= forloop.counter =}${inner()}{> /for <}`
    // What follows a deferred body in a `try` runs before that fails, so its `set` is kept inside.
    if (kind < 8) return `{> try <}{> with n=n <}${inner()}{> /with <}{> catch <}caught ${id}{> /try <}`
    if (kind === 8) return `{> cache "c${id}" user <}${inner(true)}{> /cache <}`
    if (isCached) return inner()
    return `{> defer <}${inner()}{> fallback <}wait ${id}{> push "s" <}spin{> /push <}{> /defer <}`
  }
  const main = body(4, false)
  return `{> set n = 0 <}${random(2) ? `[{> stack "s" <}]${main}` : `${main}[{> stack "s" <}]`}`
}

function plainData(user) {
  const bad = () => {
    throw new Error('down')
  }
  return { user, ask: (id) => `${user}${id}`, bad, rows: () => [1, 2] }
}

function slowData(user, random, open) {
  const { ask, bad } = plainData(user)
  const pause = () => settle(random(3) * random(4))
  return {
    user,
    ask: (id) => pause().then(() => ask(id)),
    bad: () => pause().then(bad),
    rows: () => tracked(open, [1, 2], pause),
  }
}

test('random delays, failures and aborts mix no pages, and leave nothing behind', async () => {
  const unhandled = []
  const note = (reason) => unhandled.push(reason)
  process.on('unhandledRejection', note)
  onTestFinished(() => process.off('unhandledRejection', note))
  const seen = { swapped: 0, failed: 0, left: 0 }

  for (let seed = SEED; seed < SEED + PAGES; seed++) {
    const random = randomFrom(seed * 7919)
    const options = { templates: { page: pageFrom(random) }, onError() {} }
    const engine = new Engine(options)
    const open = new Set()
    const outcome = (render) => render().catch((error) => `failed: ${error.cause?.message ?? error.stack}`)

    const visit = async (user, way) => {
      const wanted = await outcome(async () => new Engine(options).render('page', plainData(user)))
      const data = slowData(user, random, open)
      if (way === 'async')
        return expect(await outcome(() => engine.renderAsync('page', data)), `seed ${seed}`).toBe(wanted)
      const read = follow(
        engine.stream('page', data, { inOrder: way === 'in order' || (way === 'left' && random(2) === 0) }),
      )
      if (way === 'left') {
        await settle(random(12))
        seen.left++
        return read.leave().catch(() => {})
      }
      expect(await outcome(() => read.done.then(assembled)), `seed ${seed}`).toBe(wanted)
      seen.swapped += read.text.includes('<template>')
      seen.failed += wanted.startsWith('failed')
    }
    await Promise.all(
      ['left', 'stream', 'async', 'in order', 'left', 'stream'].map((way) => visit('AB'[random(2)], way)),
    )
    await settle(15)
    expect({ seed, open: open.size, unhandled }).toEqual({ seed, open: 0, unhandled: [] })
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(PAGES / 10)
}, 120_000)
