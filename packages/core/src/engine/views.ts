// biome-ignore-all lint/suspicious/noEmptyInterface: an app fills them in, with `declare module 'strana'`

import type { RenderOptions } from './options.js'

/** The values and helpers that every view sees: `app.locals`, `res.locals`, `reply.locals` and the engine's `globals`. */
export interface Locals {}

/** The modifiers of the app's libraries, as functions whose first parameter is the value. */
export interface Modifiers {}

/** The data of each view, by its name. `strana types` fills it in. */
export interface Views {}

/** The names of each view's blocks, by its name. `strana types` fills it in. */
export interface ViewBlocks {}

declare const unchecked: unique symbol

/** `name as AnyView` renders a computed name, with any data. */
export type AnyView = string & { readonly [unchecked]: true }

/** Any string, until `strana types` has listed the views. */
export type ViewName = keyof Views extends never ? string : keyof Views | AnyView

/** The names that each view needs, and that the engine's `globals` lack. `strana types` fills it in. */
export interface ViewNeeds {}

type NeedsOf<Name> = Name extends keyof ViewNeeds ? ViewNeeds[Name] : never

/** What `Locals` would have supplied in a request, and a render outside one must be given. */
export type OutsideRequest<Name> = [NeedsOf<Name>] extends [never]
  ? unknown
  : Name extends keyof Views
    ? Pick<Views[Name], NeedsOf<Name> & keyof Named<Locals> & keyof Views[Name]> &
        Pick<Locals, Exclude<NeedsOf<Name>, keyof Named<Views[Name]>> & keyof Named<Locals> & keyof Locals>
    : unknown

type BlocksOf<Name> = Name extends keyof ViewBlocks ? ViewBlocks[Name] : string

/** A name that is written out must be one of the view's. One that is computed may be any. */
type KnownBlock<Name, Block extends string> = string extends Block ? string : BlocksOf<Name>

/** Render options whose `block` is checked against a view's. `Block` is inferred from the call. */
export type BlockOptions<Name, Block extends string> = Omit<RenderOptions, 'block'> & {
  block?: ((Block | readonly Block[]) & NoInfer<OneOrMore<KnownBlock<Name, Block>>>) | undefined
}

type OneOrMore<Value> = Value | readonly Value[]

declare const isFragment: unique symbol
declare const blocks: unique symbol

/** `isFragment` tells TypeScript which kind of data a mistake is in, so that its message names the key or the block. */
interface FragmentData<Block> {
  readonly [isFragment]: true
  readonly [blocks]: Block
}

/** Data that carries the names of blocks, as `withOptions` makes it. */
export interface WithBlocks<Block> extends FragmentData<Block> {
  // biome-ignore lint/suspicious/noExplicitAny: no declaration gives a block's data
  [name: string]: any
}

/** An index signature supplies no key in particular. */
type Named<Values> = { [Key in keyof Values as string extends Key ? never : Key]: Values[Key] }

type Flat<Data> = { [Key in keyof Data]: Data[Key] } & {}

/** `Omit` would lose the named keys beside an index signature. */
type Without<Props, Keys> = { [Key in keyof Props as Exclude<Key, Keys>]: Props[Key] }

type Supplying<Props, Supplied> = Flat<Without<Props, keyof Supplied> & Partial<Props & Omit<Supplied, keyof Props>>>

/** What a view is rendered with. Keys that `Locals` or `MoreLocals` supply are optional. */
type ViewData<Name, MoreLocals = unknown> = Name extends keyof Views
  ? object extends Required<Views[Name]>
    ? object
    : Supplying<Views[Name], Named<Locals> & Named<MoreLocals>>
  : object

/** A block needs only its own data, which no declaration gives. With the index of `WithBlocks`, any key would be known. */
type Given<Name, MoreLocals, Also> =
  (Open<ViewData<Name, MoreLocals>> & Also & { readonly [isFragment]?: never }) | FragmentData<BlocksOf<Name>>

// biome-ignore lint/suspicious/noExplicitAny: an index of `any` is the one that every object fits
type Open<Data> = object extends Required<Data> ? Record<string, any> : Data

/** What follows a view's name in a call. Where a view needs no data, that may be left out, or be `Blank`. */
export type ViewArguments<
  Name,
  Rest extends unknown[],
  Blank = never,
  MoreLocals = unknown,
  Also = unknown,
> = keyof Views extends never
  ? [data?: object | Blank | undefined, ...rest: Rest]
  : Record<never, never> extends ViewData<Name, MoreLocals> & Also
    ? [data?: Given<Name, MoreLocals, Also> | Blank | undefined, ...rest: Rest]
    : [data: Given<Name, MoreLocals, Also>, ...rest: Rest]
