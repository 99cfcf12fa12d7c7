import { nhsukFixtures } from '../pages/nhsuk.js'
import { compilePage, pageById } from '../pages/pages.js'
import { sitePages, variantData, variantSource } from '../pages/variants.js'
import { readView } from '../pages/views.js'

// A task has `run`, which is timed and returns bytes, and `sample`, the HTML to compare with the other engines'.
// It may have `prepare(count)`, which is called before `count` runs and is not timed, and `longestBatchMs`.

function page({ engine, id }) {
  const { view, partials, where, data: makeData } = pageById(id)
  const render = engine.load(view, partials, where)
  const data = makeData()
  const run = () => render(data)
  return { run, sample: run }
}

/** A page whose every render gets objects that no engine has seen, as each request does from its own queries. */
function freshPage({ engine, contender, id }) {
  const { view, partials, where, revive, data: makeData } = pageById(id)
  const render = engine.load(view, partials, where)
  const { helpers, t, ...values } = makeData()
  const json = JSON.stringify(values)
  const promisedKeys = Object.keys(values).filter((key) => key === 'user' || Array.isArray(values[key]))
  const copies = []
  function prepare(count) {
    while (copies.length < count) {
      const data = JSON.parse(json)
      if (helpers) data.helpers = helpers
      if (t) data.t = t
      revive?.(data)
      if (contender.getsPromises) for (const key of promisedKeys) data[key] = Promise.resolve(data[key])
      copies.push(data)
    }
  }
  const run = () => render(copies.pop())
  function sample() {
    prepare(1)
    return run()
  }
  // Data that waits for its turn is copied by each collection, which the engine being timed would pay for.
  return { prepare, run, sample, longestBatchMs: 0.25 }
}

function site({ engine }) {
  const pages = sitePages.map(({ view, data }) => ({ render: engine.load(view), data: data() }))
  let next = 0
  function run() {
    const { render, data } = pages[next]
    next = (next + 1) % pages.length
    return render(data)
  }
  return { run, sample: () => Buffer.concat(pages.map(run)) }
}

/** One run renders them all, since they differ too much in size for a part to stand for the whole. */
function fixtures({ engine }) {
  const pages = nhsukFixtures().map(({ view, data }) => ({ render: engine.load(view), data }))
  const renderAll = () => pages.map(({ render, data }) => render(data))
  return { run: () => renderAll().at(-1), sample: () => Buffer.concat(renderAll()) }
}

function compile({ engine, contender, viewsRoot }) {
  const baseSource = readView(viewsRoot, contender, compilePage.view)
  const baseData = compilePage.data()
  let variants = []
  let number = 0
  // No source comes twice, or V8 would answer from its cache of evaluated code.
  function prepare(count) {
    variants = Array.from({ length: count }, () => {
      number++
      return { source: variantSource(baseSource, number), data: variantData(baseData, number) }
    })
  }
  function run() {
    const { source, data } = variants.pop()
    return engine.compile(source)(data)
  }
  function sample() {
    prepare(1)
    return run()
  }
  return { prepare, run, sample }
}

export const taskMakers = { page, freshPage, site, fixtures, compile }
