const strana = { role: 'strana', engine: 'strana', extension: 'ptm' }
const peer = (id, label, extension) => ({ id, label, role: 'peer', engine: id, extension })

/** `engine` names both a module in engines/ and a folder in views/. */
export const contenders = [
  { ...strana, id: 'strana-bytes', label: 'Strana renderBytes', writesBytes: true },
  { ...strana, id: 'strana-string', label: 'Strana render' },
  peer('eta', 'Eta', 'eta'),
  peer('pug', 'Pug', 'pug'),
  peer('art-template', 'art-template', 'art'),
  peer('ejs', 'EJS', 'ejs'),
  peer('handlebars', 'Handlebars', 'hbs'),
  peer('nunjucks', 'Nunjucks', 'njk'),
  peer('liquid', 'LiquidJS', 'liquid'),
]

/** A server that renders once and sends those bytes, to show what the framework and the load client can carry. */
export const noRendering = { ...strana, id: 'no-rendering', label: 'No rendering', role: 'ceiling', writesBytes: true }

export const contenderById = (id) => [...contenders, noRendering].find((contender) => contender.id === id)

export const importEngine = (contender) => import(`./engines/${contender.engine}.js`)

/** Opens an engine with its `load` and `compile` giving functions from data to UTF-8 bytes. */
export async function openForBytes(contender, viewsRoot) {
  const { open } = await importEngine(contender)
  const engine = open(`${viewsRoot}/${contender.engine}`, contender)
  if (contender.writesBytes) return engine
  // A concatenated string is a rope. Its real cost is paid when it is flattened and encoded.
  const encoded = (render) => (data) => Buffer.from(render(data))
  return {
    load: (name, partials) => encoded(engine.load(name, partials)),
    compile: (source) => encoded(engine.compile(source)),
  }
}
