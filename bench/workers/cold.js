import { contenderById, importEngine, openForBytes } from '../contenders.js'
import { answerCalls } from '../harness/workers.js'
import { pageById } from '../pages/pages.js'

answerCalls({
  async firstRender(contenderId, viewsRoot, pageId, withImport) {
    const contender = contenderById(contenderId)
    const { view, partials, data: makeData } = pageById(pageId)
    const data = makeData()
    if (!withImport) await importEngine(contender)
    const start = performance.now()
    const engine = await openForBytes(contender, viewsRoot)
    const bytes = engine.load(view, partials)(data)
    return { ms: performance.now() - start, html: new TextDecoder().decode(bytes) }
  },
})
