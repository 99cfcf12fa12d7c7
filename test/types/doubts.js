import { placeIn } from './mistakes.js'

const HEAD = `{> import type { Admin, Card, Kit, Pay, Person, Role, Status } from "../app.js" <}
{> props s: Status, role: Role, who: Person, pay: Pay, rows: Person[], i: number, kit: Kit <}
`

/** By code, templates with `»` at each warning. */
const DOUBTED = {
  'printed-object': [
    '{= »who =}<a title="{= »rows =}">{= »kit.scores =}</a>',
    '<script>f({= who =})</script><p x-data="{= who =}">{= who>>json =}{= kit.url =}{= kit.day =}{= kit.id =}{= kit.either =}',
    '{= kit.error =}{= kit.all =}{= [] =}<p {= who>>attrs =}>',
  ],
  'never-in': [
    '{= s in ["open", »"opn"] =}{> if role not in [»"admn", "guest"] <}{> /if <}{= »"opn" in kit.all =}',
    '{= who.name in ["a"] =}{= "open" in kit.all =}{= "a" in who.name =}{= "a" in who =}',
  ],
  'missing-key': [
    '{= »kit.labels[s] =}{= »kit.labels[role] =}',
    '{= kit.labels[s] ?? "" =}{> if s in kit.labels <}{= kit.labels[s] =}{> /if <}{= kit.labels[s] if s == "open" =}',
    '{= kit.byRole[role] =}{= kit.labels[who.name] =}{= kit.map[s] =}',
  ],
  'unchecked-index': [
    '{= »rows.0.name =}{= »rows[i].name =}{= »kit.scores[who.name] =}{= »kit.scores["a"] =}',
    '{> if rows <}{= rows.0.name =}{> /if <}{= rows[i].name ?? "" =}{= rows.0.name if rows.length > 0 =}{= kit.pair.1 =}',
    '{> for key in kit.scores <}{= kit.scores[key] =}{> /for <}{> set any = rows>>length <}{= any and rows.0.name =}',
  ],
}

const ACCEPTED = [
  '{> if isCard(pay) <}{= pay.last4.length =}{> else <}{= pay.change + 1 =}{> /if <}',
  '{> if not isCard(pay) <}{= pay.change =}{> /if <}{= pay.last4 if pay>>isCard =}',
  '{> if isAdmin(who) <}{= who.level =}{= who.name =}{> /if <}{> if who.isAdmin() <}{= who.level =}{> /if <}',
  '{> component "badge" role="admin" roles=["guest"] of={"role": "guest"} <}{> /component <}',
  '{= t("status." + s) =}{> set key = "status." + s <}{= t(key) =}{= rows>>map("na" + who.name)>>length =}',
  '{# strana-ignore no-such-variable #}\n{= who.nmae =}\n{= who =} {# strana-ignore printed-object #}',
]

const REFUSED = {
  'no-such-variable': [
    '{> if isCard(pay) <}{= »pay.change =}{> /if <}{> if likes(who) <}{> else <}{= who.»level =}{> /if <}',
  ],
  'wrong-type': ['{> component "badge" role=»"admn" <}{> /component <}{= t(»"state." + s) =}'],
}

const planted = (severity, table) =>
  Object.entries(table).flatMap(([code, bodies]) => bodies.map((body) => ({ severity, code, body })))

export const DOUBTS = [
  ...planted('warning', DOUBTED),
  ...planted('error', REFUSED),
  ...ACCEPTED.map((body) => ({ body })),
].map(({ severity, code, body }, index) => {
  const [file, parts] = [`case-${index}.ptm`, (HEAD + body).split('»')]
  const places = parts.slice(1).map((_, count) => placeIn(file, `${parts.slice(0, count + 1).join('')}»`))
  return { body, file, text: parts.join(''), findings: places.map((place) => ({ severity, code, ...place })) }
})

export const tsconfig = (noUncheckedIndexedAccess) =>
  JSON.stringify({ compilerOptions: { module: 'nodenext', strict: true, types: ['node'], noUncheckedIndexedAccess } })

export const DOUBTS_PROJECT = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': tsconfig(true),
  'app.ts': `import type {} from 'strana'
export type Status = 'open' | 'shut'
export enum Role { Admin = 'admin', Guest = 'guest' }
export interface Person { name: string; isAdmin(): this is Admin }
export interface Admin extends Person { level: number }
export interface Card { kind: 'card'; last4: string }
export type Pay = Card | { kind: 'cash'; change: number }
export interface Kit {
  url: URL; day: Date; id: { toHexString(): string }; either: string | Person; error: Error; all: Status[]; pair: [1, 2]
  labels: { open: string }; byRole: { admin: 1; guest: 2 }; map: Map<string, 1>; scores: Record<string, number>
}
declare module 'strana' {
  interface Locals {
    isCard(pay: Pay): pay is Card
    isAdmin(who: Person): who is Admin
    likes(who: Person): boolean
    t(key: 'status.open' | 'status.shut'): string
  }
}`,
  'views/badge.ptm':
    '{> import type { Role } from "../app.js" <}{> props role: Role = "guest", roles?: Role[], of?: { role: Role } <}',
  ...Object.fromEntries(DOUBTS.map(({ file, text }) => [`views/${file}`, text])),
}
