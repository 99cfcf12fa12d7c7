/** An app with types, and what its templates share. */
export const PROJECT = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': `{
    // As strict as can be, since none of it may reach the templates.
    "compilerOptions": {
      "module": "nodenext", "target": "es2023", "lib": ["es2023"], "types": ["node"], "strict": true, "rootDir": "src",
      "outDir": "dist", "composite": true, "verbatimModuleSyntax": true, "exactOptionalPropertyTypes": true,
      "noUnusedLocals": true, "noPropertyAccessFromIndexSignature": true,
      "allowUnreachableCode": false, "paths": { "@/*": ["./src/*"] }
    },
    "include": ["src"]
  }`,
  'src/types.ts': `
export declare class Decimal {
  private digits: number[]
  toFixed(places?: number): string
  toNumber(): number
}
export declare class Id {
  toHexString(): string
  equals(other: unknown): boolean
}
export interface Day { toDate(): Date; format(pattern: string): string }
export enum Role { Admin = 'admin', Guest = 'guest' }
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
export type Payment = { kind: 'card'; last4: string } | { kind: 'cash'; change: number }
export type Result = { ok: true; value: number } | { ok: false; error: string }
export interface Order { id: Id; total: number; price: Decimal; buyer: User; placed: Day; tags: string[]; note?: string }
export interface Page<Row> { rows: Row[]; next: number | null }
export interface User {
  /** What they are called. */
  name: string
  age: number
  admin: boolean
  role: Role
  nick?: string
  bio: string | undefined
  address: { city: string } | null
  manager?: User
  joined: Date
  orders: Order[]
  friends: Promise<User[]>
  scores: Record<string, number>
  prefs: Map<string, { on: boolean }>
  labels: Set<string>
  spot: [number, number]
  extra: Json
  loose: any
  opaque: unknown
  author: string | User
  'first-name': string
  fullName(): string
  can(action: 'edit' | 'view', target?: Order): boolean
  latest(): Promise<Order>
  pick<Key extends 'name' | 'age'>(key: Key): User[Key]
}`,
  'src/locals.ts': `
import type { Order, User } from './types.js'

declare module 'strana' {
  interface Locals {
    site: string
    viewer?: User
    t(key: string, options?: { count: number }): string
    summary(order: Order, note: string | undefined): string
    sum(text: string): string
  }
  interface Modifiers {
    shout(text: string, times?: number): string
  }
}
declare global {
  namespace Express {
    interface Locals { csrf: string }
  }
}
import 'strana'`,
  'config.js': `import { Library } from 'strana'
const library = new Library()
  .registerModifier('shout', (text) => text)
  .registerModifier('untyped', (value) => value)
  .basicAction({ name: 'now' }, () => 1)
  .loopAction({ name: 'scoped', needContext: true }, () => '')
export default { libraries: [library], globals: { version: 1 } }`,
  'views/card.ptm': `{> import type { User } from "../src/types.js" <}
{> props title: string, size: "s" | "l" = "s", owner?: User <}
<h2>{= title =}{= owner.name if owner =}</h2>{= slot =}{= slots.foot =}`,
  'views/base.ptm': `{> props heading: string = "Shop", crumbs?: string[] <}
<h1>{= heading =}</h1>{> for crumb in crumbs <}{> block crumb <}{= crumb =}{> /block <}{> /for <}
{> block main <}{= site =}{> /block <}`,
  'views/forms.ptm': `{> macro field(name: string, width: number = 20, hint?: string) <}{= name =}{= width + 1 =}{= hint =}{= slot =}{> /macro <}
{> macro plain(anything) <}{= anything.at.all =}{= undeclared =}{> /macro <}`,
  'views/old.njk': '{% macro legacy(a) %}{{ a.b }}{% endmacro %}{{ whatever }}{% block main %}{% endblock %}',
}

export const HEAD = `{> import type { Order, Page, Payment, Result, User } from "../src/types.js" <}
{> props user: User, pay: Payment, result: Result, page: Page<Order>, n: number = 1, note?: string, format?: (n: number) => string <}
`
