import { setImmediate as nextTurn } from 'node:timers/promises'

/** Lets all that does not wait for a timer come to rest. */
export async function settle(turns = 10) {
  for (let turn = 0; turn < turns; turn++) await nextTurn()
}

/** A promise, with the functions that settle it. */
export function gate() {
  const made = {}
  made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject }))
  return made
}

/** Reads a stream as fast as it gives. `text` is what has come, and `done` the whole or its error. */
export function follow(stream) {
  const reader = stream.getReader()
  const state = { text: '', leave: () => reader.cancel() }
  state.done = (async () => {
    for (let part = await reader.read(); !part.done; part = await reader.read()) state.text += Buffer.from(part.value)
    return state.text
  })()
  state.done.catch(() => {})
  return state
}

const BATCH =
  /((?:<template>(?:(?!<\/template>).)*<\/template>)+)<script[^>]*>(?:self\..*?\]\);)?strana\d+\("([^"]+)",(\[\[.*?\]\]),[01]\)<\/script>/gs

/** Carries out a stream's changes on its text. The script that does so in a browser is tested in Chromium. */
export function assembled(sent) {
  const batches = [...sent.matchAll(BATCH)]
  let page = sent.replace(BATCH, '')
  for (const [, templates, prefix, changes] of batches) {
    const contents = [...templates.matchAll(/<template>(.*?)<\/template>/gs)].map(([, html]) => html)
    for (const [index, [after, until]] of JSON.parse(changes).entries()) {
      const range = `(<!--${prefix}${after}-->)${until && `.*?(?=<!--${prefix}${until}-->)`}`
      page = page.replace(new RegExp(range, 'gs'), (_, start) => start + contents[index])
    }
  }
  return batches.length > 0 ? page.replace(/<!--strana\d+:\/?\d+-->/g, '') : page
}

/** An async iterator that notes whether it is open. */
export function tracked(open, items, pause = () => {}) {
  return (async function* () {
    const token = {}
    open.add(token)
    try {
      for (const item of items) {
        await pause()
        yield item
      }
    } finally {
      open.delete(token)
    }
  })()
}
