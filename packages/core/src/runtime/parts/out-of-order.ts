import { putRaw } from '../output/put.js'
import type { StreamSender } from '../output/stream.js'
import { NO_TEXT } from '../output/text.js'
import { claimOf, type Push, pushesIn, textIn } from '../stacks.js'
import type { BodyCode, Deferred, Part } from './part.js'
import { nonceOf } from './recipient.js'
import { snapshot } from './snapshot.js'
import { SWAP_SCRIPT } from './swap-script.js'

/** A push that has been sent, between the markers with this id. */
interface SentPush {
  readonly id: number
  readonly push: Push
}

interface SentStack {
  readonly id: number
  sent: SentPush[]
}

/** What the script is to put `after` a marker, in place of all there is up to the marker `until`. */
interface Change {
  readonly after: string
  readonly until: string
  readonly html: string
  readonly runsScripts: boolean
}

const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

/**
 * Sends a stream's deferred bodies as they become ready. Each fallback, and each push in a stack, stands between two
 * comments, which a script finds. The page then ends up just as it is when rendered in order.
 */
export class Swapper {
  readonly #page: Part
  readonly #sender: StreamSender
  /** Starts each marker, so that no comment in the data can pass for one. */
  readonly #prefix = `strana${crypto.getRandomValues(new Uint32Array(1))[0]}`
  readonly #stacks = new Map<string, SentStack>()
  /** The `once` pushes whose scripts have run. */
  readonly #claims = new Set<string>()
  #ids = 0
  #awaited = 0
  #ready: Deferred[] = []
  #onReady = () => {}

  constructor(page: Part, sender: StreamSender) {
    this.#page = page
    this.#sender = sender
  }

  /** Writes a body that is ready at once, and otherwise its fallback. */
  async write(outer: Part, deferred: Deferred, fallback: BodyCode, variables: readonly unknown[]): Promise<void> {
    const { part } = deferred
    outer.isProbing = true
    do await Promise.race([part.ended, nextTurn()])
    while (part.isProbing)
    outer.isProbing = false
    outer.throwIfStopped()
    if (part.isDone) return putRaw(outer.output, NO_TEXT, part.takeHtml())
    const shown = await outer.fork().run(fallback, snapshot(outer.render, variables))
    if (shown.failure) throw shown.failure.error
    deferred.fallback = { id: this.#ids++, pushes: shown.pushes }
    putRaw(outer.output, NO_TEXT, this.#marked(deferred.fallback.id, shown.takeHtml()))
  }

  /** Sends the rest of the page, and then each body. The page has been written to its end, so a script can stand there. */
  async finish(): Promise<void> {
    const page = this.#page
    const { render } = page
    page.pushes = render.takePushesBack(0)
    this.#expect(page)
    // No script can add to a stack that is not in HTML text.
    if (render.shownStacks?.hasFixed) await this.#awaitPushes(page)
    this.#sender.release((held) => this.#filled(held))
    for (let script = `self.${this.#prefix}=${SWAP_SCRIPT};`; this.#awaited > 0; script = '') {
      await this.#sender.flush()
      if (this.#ready.length === 0) await page.wait(this.#nextReady())
      // Each batch goes through all of the page's pushes, so the bodies that end in one turn share one.
      await nextTurn()
      page.throwIfStopped()
      this.#send(this.#changes(this.#ready.splice(0)), script)
    }
    page.throwIfStopped()
  }

  #nextReady(): Promise<void> {
    return new Promise((resolve) => {
      this.#onReady = resolve
    })
  }

  /** Starts waiting for the deferred bodies whose fallbacks are in a part that has been sent. */
  #expect({ deferred: inside }: Part): void {
    for (const deferred of inside) {
      if (!deferred.fallback) this.#expect(deferred.part)
      else {
        this.#awaited++
        void deferred.part.ended.then(() => {
          this.#ready.push(deferred)
          this.#onReady()
        })
      }
    }
  }

  /** Waits for all the bodies in a part, and lets their pushes stand in for their fallbacks'. */
  async #awaitPushes(outer: Part): Promise<void> {
    for (const deferred of outer.deferred) {
      const { part, fallback } = deferred
      await this.#page.wait(part.ended)
      await this.#awaitPushes(part)
      if (fallback) deferred.fallback = { id: fallback.id, pushes: part.allPushes() }
    }
  }

  #changes(ready: readonly Deferred[]): Change[] {
    let hasPushes = false
    const bodies = ready.map((deferred) => {
      const { id, pushes } = deferred.fallback as NonNullable<Deferred['fallback']>
      deferred.fallback = undefined
      hasPushes ||= pushes.length > 0 || deferred.part.allPushes().length > 0
      this.#awaited--
      this.#expect(deferred.part)
      return { id, html: deferred.part.takeHtml() }
    })
    const stacks = hasPushes ? [...this.#stacks] : []
    const all = stacks.length > 0 ? this.#page.allPushes() : []
    return [
      ...stacks.flatMap(([name, stack]) => this.#update(stack, pushesIn(name, all))),
      ...bodies.map(({ id, html }) => replacing(id, this.#filled(html))),
    ]
  }

  /** The changes that turn the stack as it was sent into the one that these pushes make. */
  #update(stack: SentStack, pushes: readonly Push[]): Change[] {
    const staying = new Set(pushes)
    const old = stack.sent.toReversed()
    const changes: Change[] = []
    let after = `${stack.id}`
    stack.sent = pushes.map((push) => {
      for (let next = old.at(-1); next && !staying.has(next.push) && !isSame(next.push, push); next = old.at(-1))
        changes.push(replacing((old.pop() as SentPush).id, ''))
      const kept = old.length > 0 && isSame((old.at(-1) as SentPush).push, push) ? old.pop() : undefined
      const id = kept?.id ?? this.#ids++
      if (!kept) changes.push({ after, until: '', html: this.#marked(id, push.text), runsScripts: this.#claim(push) })
      after = `/${id}`
      return { id, push }
    })
    return [...changes, ...old.map(({ id }) => replacing(id, ''))]
  }

  /** The HTML with each stack's placeholder filled in, and marked if a later body may still add to it. */
  #filled(html: string): string {
    const stacks = this.#page.render.shownStacks
    if (!stacks) return html
    return stacks.fill(html, (name) => {
      let stack = this.#stacks.get(name)
      if (!stack) {
        if (this.#awaited === 0 || stacks.hasFixed) return textIn(name, this.#page.allPushes())
        const pushes = pushesIn(name, this.#page.allPushes())
        for (const push of pushes) this.#claim(push)
        stack = { id: this.#ids++, sent: pushes.map((push) => ({ id: this.#ids++, push })) }
        this.#stacks.set(name, stack)
      }
      return this.#marked(stack.id, stack.sent.map(({ id, push }) => this.#marked(id, push.text)).join(''))
    })
  }

  /** Notes that a push is sent, and says whether its scripts are to run. Those of a `once` push run only the first time. */
  #claim(push: Push): boolean {
    if (push.key === undefined) return true
    const isFirst = !this.#claims.has(claimOf(push))
    this.#claims.add(claimOf(push))
    return isFirst
  }

  #send(changes: readonly Change[], definition: string): void {
    const nonce = nonceOf(this.#page.render)
    const templates = changes.map(({ html }) => `<template>${html}</template>`).join('')
    const list = JSON.stringify(changes.map(({ after, until, runsScripts }) => [after, until, Number(runsScripts)]))
    const call = `${this.#prefix}("${this.#prefix}:",${list},${Number(this.#awaited === 0)})`
    this.#sender.send(`${templates}<script${nonce ? ` nonce="${nonce}"` : ''}>${definition}${call}</script>`)
  }

  #marked(id: number, html: string): string {
    return `<!--${this.#prefix}:${id}-->${html}<!--${this.#prefix}:/${id}-->`
  }
}

function replacing(id: number, html: string): Change {
  return { after: `${id}`, until: `/${id}`, html, runsScripts: true }
}

/** Two `once` pushes with one key and text count as the same, since a body that ends later may take over another's. */
function isSame(one: Push, other: Push): boolean {
  return one === other || (one.key !== undefined && one.key === other.key && one.text === other.text)
}
