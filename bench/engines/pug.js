import pug from 'pug'

// `self` is Pug's way to do without `with`.
const options = { compileDebug: false, self: true }

export const open = (folder) => ({
  load: (name) => pug.compileFile(`${folder}/${name}.pug`, { ...options }),
  compile: (source) => pug.compile(source, { ...options }),
})

export const fastifyViewOptions = () => ({ engine: { pug }, options: { ...options } })
