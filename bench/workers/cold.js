import { contenderById, openForBytes } from '../contenders.js'
import { answerCalls } from '../harness/workers.js'
import { pageById } from '../pages/pages.js'

answerCalls({
  async firstRender(contenderId, viewsRoot, pageId) {
    const { view, partials, data: makeData } = pageById(pageId)
    const data = makeData()
    const start = performance.now()
    const engine = await openForBytes(contenderById(contenderId), viewsRoot)
    const bytes = engine.load(view, partials)(data)
    return { ms: performance.now() - start, html: new TextDecoder().decode(bytes) }
  },
})
