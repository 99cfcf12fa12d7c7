import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const TEMPLATES = 200
export const inCheckout = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url))

const SHARED = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json':
    '{ "compilerOptions": { "module": "nodenext", "strict": true, "types": ["node"] }, "include": ["src"] }',
  'src/locals.ts': `import 'strana'
declare module 'strana' { interface Locals { site: string; t(key: string, values?: { count: number }): string } }`,
  'views/layout.ptm': `{> props title: string = "Shop" <}
<title>{= title =} · {= site =}</title><main>{> block main <}{> /block <}</main>`,
  'views/card.ptm':
    '{> props heading: string, tone: "good" | "bad" = "good" <}<h2 class="{= tone =}">{= heading =}</h2>{= slot =}',
}

/** Each page has types of its own, so that TypeScript can reuse nothing from the page before. */
const model = (n) => `
export interface Row${n} { id: number; name: string; price: number; note?: string; tags: string[]; added: Date; url(): string }
export interface Owner${n} { name: string; address: { city: string } | null; rows: Promise<Row${n}[]> }`

export const page = (n, key) => `{> extends "layout" <}
{> import type { Owner${n} } from "../src/models.js" <}
{> props owner: Owner${n}, page: number = 1, query?: string <}
{> set title = owner.name>>title <}
{> block main <}
<h1>{= t("hello") =} {= owner.${key} =}</h1>
{> if owner.address <}<p>{= owner.address.city>>upper =}</p>{> /if <}
{> for row in owner.rows>>dictsort("price") <}
  {> component "card" heading=row.name tone="bad" if row.price > 100 else "good" <}
    <a href="{= row.url =}?q={= query =}">{= forloop.counter =}. {= row.name>>truncatechars(20) =}</a>
    <p>{= (row.price * 1.2)>>currency("EUR") =} {= row.added>>date("Y-m-d") =} {= row.note ?? "" =}</p>
    {> for tag in row.tags <}<i>{= tag =}</i>{> /for <}
  {> /component <}
{> empty <}{= t("rows", count=0) =}
{> /for <}
<a href="?page={= page + 1 =}">{= owner.rows>>sum("price")>>number =}</a>
{> /block <}`

function writeProject(folder) {
  const numbers = Array.from({ length: TEMPLATES - 2 }, (_, n) => n)
  // One mistake, so that a run that checks nothing cannot pass for a fast one.
  const pages = numbers.map((n) => [`views/page-${n}.ptm`, page(n, n === numbers.at(-1) ? 'nmae' : 'name')])
  for (const name of ['src', 'views', 'node_modules']) mkdirSync(path.join(folder, name))
  for (const [name, text] of [...Object.entries(SHARED), ['src/models.ts', numbers.map(model).join('')], ...pages])
    writeFileSync(path.join(folder, name), text)
  symlinkSync(inCheckout(''), path.join(folder, 'node_modules/strana'), 'junction')
  for (const name of ['typescript', '@types'])
    symlinkSync(inCheckout(`node_modules/${name}`), path.join(folder, 'node_modules', name), 'junction')
}

/** Calls `measure` with the folder of a typed project, and the version of its TypeScript. */
export async function inTypedProject(measure) {
  const folder = mkdtempSync(path.join(tmpdir(), 'strana-bench-types-'))
  try {
    writeProject(folder)
    const { version } = JSON.parse(readFileSync(inCheckout('node_modules/typescript/package.json'), 'utf8'))
    return await measure(folder, version)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
