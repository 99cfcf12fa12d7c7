// Rolldown keeps a module's `const` as it is, which optimised code embeds. esbuild makes it a `var`.
import path from 'node:path'
import { build } from 'rolldown'
import { licenceNotices } from './licence-notices.js'
import { inCheckout, isDropIn, source, WORKSPACE_ENTRIES } from './packages.js'

/** An app depends on none of these: only the tools load them. */
const BUNDLED = /^(?:vscode-|@vscode\/|(?:emmet|jsonc-parser)$|jiti\/)/

/**
 * Loading many small modules is most of a cold start, so the core comes in a few files, however the entries would divide
 * it. Each holds a module and what that imports, less the files before it. A bundler drops those that an app does not use.
 */
const CORE_CHUNKS = Object.entries({
  markup: source('core', 'runtime/escape/html'),
  runtime: source('core', 'engine/runtime-engine'),
  compiler: source('core', 'engine/engine'),
}).map(([name, file]) => ({ name, test: (id) => id === file }))

const FORMATS = {
  esm: { extension: 'js', sourcemap: true },
  // Jest runs no `import()` without a flag.
  cjs: { extension: 'cjs', dynamicImportInCjs: false },
}

/** Stack traces show it, so it begins with the package that the code is from. */
function chunkName({ moduleIds }) {
  const from = /packages[/\\]([\w-]+)[/\\]src[/\\]/.exec(moduleIds.at(-1))
  return from ? `${from[1]}-[name]` : '[name]'
}

const FACADE = '\0facade:'

/** `require` gives a drop-in's default export itself, since apps assign to it: `ejs.fileLoader = read`. */
function facadeOf(file, format) {
  const from = JSON.stringify(file)
  if (format === 'cjs') return `export { default } from ${from}`
  return `export * from ${from}
    import api from ${from}
    Object.defineProperty(api, 'default', { value: api })
    export { api as default, api as 'module.exports' }`
}

/** The declarations give a drop-in a default export, which code that is compiled without `esModuleInterop` reads. */
function ownDefault({ facadeModuleId }, format) {
  if (!facadeModuleId?.startsWith(FACADE) || format !== 'cjs') return ''
  return 'Object.defineProperty(module.exports, "default", { value: module.exports });'
}

function workspace(peers, format) {
  return {
    name: 'workspace',
    resolveId(id) {
      if (id in peers) return { id: peers[id], external: true }
      if (id in WORKSPACE_ENTRIES) return WORKSPACE_ENTRIES[id]
      if (id.startsWith(FACADE)) return id
      return id.startsWith('.') || path.isAbsolute(id) || BUNDLED.test(id) ? null : { id, external: true }
    },
    // Its code comes minified, so a map of it would add 3 MB and show nothing.
    transform: (code, id) => (/[/\\]jiti[/\\]/.test(id) ? { code, map: { mappings: '' } } : null),
    // Only the tools need Rolldown's helpers, but it has every entry load them.
    renderChunk: (code) => ({ code: code.replace('import "./rolldown-runtime.js";', ''), map: null }),
    load: (id) => (id.startsWith(FACADE) ? facadeOf(id.slice(FACADE.length), format) : null),
  }
}

/** Writes a package's JavaScript. Its entries share their code through chunks, so each class exists once. */
export function bundle({ folder, entries, peers = {} }, format) {
  const { extension, ...options } = FORMATS[format]
  const input = Object.entries(entries).map(([name, file]) => [name, isDropIn(file) ? FACADE + file : file])
  return build({
    cwd: inCheckout(folder),
    input: Object.fromEntries(input),
    platform: 'node',
    // The `main` of the HTML and Emmet libraries is UMD, whose `require` calls cannot be followed.
    resolve: { mainFields: ['module', 'main'] },
    plugins: [workspace(peers, format)],
    checks: { mixedExports: false, bundlerTimings: false },
    output: {
      ...options,
      format,
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: (chunk) => `${chunkName(chunk)}.${extension}`,
      strict: true,
      // One other character makes V8 keep and read a whole file at two bytes for each.
      charset: 'ascii',
      minifyInternalExports: false,
      postBanner: licenceNotices,
      postFooter: (chunk) => ownDefault(chunk, format),
      codeSplitting: { groups: CORE_CHUNKS },
    },
  })
}
