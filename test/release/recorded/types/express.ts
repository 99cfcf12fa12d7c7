import express from 'express'
import strana, { configure, withOptions } from 'strana/express'

const app = express()
app.engine('ptm', strana({ async: true }))
configure(app, { layout: 'layout' }).engine.clearCache()
// @ts-expect-error: a misspelt option
configure(app, { layuot: 'layout' })

app.get('/rows', (_req, res) => res.render('list', withOptions({ rows: [] }, { block: 'rows' })))
app.get('/stream', (_req, res) => {
  res.renderStream('list', { rows: [] }, { layout: false })
  // @ts-expect-error: a block is named by a string
  res.renderStream('list', {}, { block: 1 })
})
