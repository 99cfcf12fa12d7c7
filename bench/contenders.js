const strana = { role: 'strana', engine: 'strana', extension: 'ptm' }
const peer = (id, label, extension) => ({ id, label, role: 'peer', engine: id, extension, form: 'string' })

// `strict` drops `with`, and `unsafePrototypeLocals` drops a copy of the data for each render and include.
const tunedEjs = {
  ...peer('ejs', 'EJS', 'ejs'),
  options: { strict: true, compileDebug: false, unsafePrototypeLocals: true },
}
const usualEjs = { ...tunedEjs, id: 'ejs-usual', views: 'ejs-usual', options: {} }

/** The ways to run the views of one of those. */
function besideEjs(ejs) {
  const ours = { ...ejs, role: 'strana', views: ejs.id }
  return [
    { ...ours, id: `strana-${ejs.id}`, label: 'strana/ejs', engine: 'strana-ejs' },
    {
      ...ours,
      id: `bytes-${ejs.id}`,
      label: 'Strana renderBytes, with `syntaxes`',
      engine: 'strana-syntaxes',
      form: 'bytes',
    },
    ejs,
  ]
}

/** `engine` names a module in engines/ and, unless `views` does, a folder in views/. `form` is what its render returns. */
export const contenders = [
  { ...strana, id: 'strana-bytes', label: 'Strana renderBytes', form: 'bytes' },
  { ...strana, id: 'strana-string', label: 'Strana render', form: 'string' },
  peer('eta', 'Eta', 'eta'),
  peer('pug', 'Pug', 'pug'),
  peer('art-template', 'art-template', 'art'),
  { ...peer('marko', 'Marko', 'marko'), isPrebuilt: true, minifies: true },
  tunedEjs,
  peer('handlebars', 'Handlebars', 'hbs'),
  peer('nunjucks', 'Nunjucks', 'njk'),
  peer('liquid', 'LiquidJS', 'liquid'),
]

export const asyncContenders = [
  { ...strana, id: 'strana-async', label: 'Strana renderAsync', form: 'promise' },
  { ...strana, id: 'strana-promises', label: 'Strana renderAsync, promises', form: 'promise', getsPromises: true },
  { ...strana, id: 'strana-stream', label: 'Strana stream', form: 'stream' },
]

export const ejsContenders = { usual: besideEjs(usualEjs), strict: besideEjs(tunedEjs) }

/** It renders as `renderBytes` does, so only its start is timed. */
export const precompiledStrana = {
  ...strana,
  id: 'strana-runtime',
  label: 'strana/runtime, precompiled',
  engine: 'strana-runtime',
  form: 'bytes',
  isPrebuilt: true,
}

/** A server that renders once and sends those bytes, to show what the framework and the load client can carry. */
export const noRendering = { ...strana, id: 'no-rendering', label: 'No rendering', role: 'ceiling', form: 'bytes' }

export const contenderById = (id) =>
  [...contenders, ...asyncContenders, ...Object.values(ejsContenders).flat(), precompiledStrana, noRendering].find(
    (contender) => contender.id === id,
  )

/** Marko compiles in a build step, so a server has no compiling to time, and no cold start like the others'. */
export const compilesInServer = ({ isPrebuilt }) => !isPrebuilt

export const importEngine = (contender) => import(`./engines/${contender.engine}.js`)

async function readChunks(stream) {
  const reader = stream.getReader()
  const chunks = []
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value)
  return chunks
}

// A concatenated string is a rope. Its real cost is paid when it is flattened and encoded.
const encoders = {
  bytes: (render) => render,
  string: (render) => (data) => Buffer.from(render(data)),
  promise: (render) => async (data) => [Buffer.from(await render(data))],
  stream: (render) => (data) => readChunks(render(data)),
}

export const isAsync = ({ form }) => form === 'promise' || form === 'stream'

/**
 * Opens an engine with its `load` and `compile` giving functions from data to UTF-8 bytes.
 * Those of an async form give a promise of a list of chunks, which a server would write without joining them.
 */
export async function openForBytes(contender, viewsRoot) {
  const { open } = await importEngine(contender)
  const engine = await open(`${viewsRoot}/${contender.views ?? contender.engine}`, contender)
  const encoded = encoders[contender.form]
  return {
    load: (name, partials, where) => encoded(engine.load(name, partials, where)),
    compile: (source) => encoded(engine.compile(source)),
  }
}
