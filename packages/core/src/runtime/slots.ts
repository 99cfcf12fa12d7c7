import { asRendering } from './content.js'
import { arrange, type Keywords, type Signature } from './macros.js'
import type { Render } from './render.js'
import type { Push } from './stacks.js'
import { Markup } from './values/markup.js'
import { truthy } from './values/truth.js'

/*
 * Slots, and `block.super`, as values. A path calls the functions that it meets, so each is a function that renders it.
 */

type Rendering = Markup | Promise<Markup>

interface SlotState {
  readonly parameters: readonly string[]
  /** It is given the render of the part that shows it, which need not be the one that made it. */
  readonly body: (render: Render, args: readonly unknown[], ...variables: unknown[]) => Rendering
  /** The caller's variables that the body reads, where they can change. A deferred body keeps them as they were. */
  readonly variables: (() => readonly unknown[]) | undefined
  /** Whether it shows anything, unless only rendering it can tell. */
  readonly isFilled: boolean | undefined
  /** What a condition has rendered to find out whether it is blank. The next read shows this. */
  tested: { readonly markup: Markup; readonly pushes: readonly Push[] } | undefined
}

const STATE = Symbol('slot')

export interface Slot {
  (...args: unknown[]): Rendering
  [STATE]: SlotState
}

const NO_PARAMETERS: readonly string[] = []

export function slotOf(
  render: Render,
  body: SlotState['body'],
  isFilled: boolean | undefined,
  parameters = NO_PARAMETERS,
  variables?: SlotState['variables'],
): Slot {
  const state: SlotState = { parameters, body, variables, isFilled, tested: undefined }
  const slot = (...args: unknown[]) => shown(render, state, args)
  slot[STATE] = state
  return slot
}

/** The same slot, reading what `copyOf` makes of its caller's variables as they are now. */
export function fixedSlot(render: Render, slot: Slot, copyOf: (value: unknown) => unknown): Slot {
  const { body, isFilled, parameters, variables, tested } = slot[STATE]
  const copies = variables?.().map(copyOf)
  if (!copies) return slot
  const fixed = slotOf(render, body, isFilled, parameters, () => copies)
  fixed[STATE].tested = tested
  return fixed
}

function shown(render: Render, state: SlotState, args: readonly unknown[]): Rendering {
  const { tested } = state
  if (!tested) return rendered(render, state, args)
  state.tested = undefined
  if (tested.pushes.length > 0) render.stacks.repeat(tested.pushes)
  return tested.markup
}

function rendered(render: Render, { body, variables }: SlotState, args: readonly unknown[]): Rendering {
  const leave = () => void render.openSlots--
  let rendering: Rendering | undefined
  render.openSlots++
  try {
    rendering = variables ? body(render, args, ...variables()) : body(render, args)
    return rendering
  } finally {
    if (rendering instanceof Promise) rendering.then(leave, leave)
    else leave()
  }
}

/** Whether a function renders a slot, as against one from the data. */
export function isSlot(value: object): value is Slot {
  return STATE in value
}

/** A slot takes the arguments that it has parameters for. */
export function callSlot(render: Render, slot: Slot, args: readonly unknown[], keywords: Keywords): Rendering {
  return shown(render, slot[STATE], arrange(slotSignature(slot[STATE].parameters), args, keywords))
}

export function showSlot(render: Render, slot: Slot): Rendering {
  return shown(render, slot[STATE], [])
}

export function slotSignature(parameters: readonly string[]): Signature {
  return { id: '', name: 'slot', parameters, required: [], extra: 'dropped' }
}

/**
 * Whether a slot shows anything. It is rendered to find out, and not again to be shown, since it may read an iterator or
 * call a helper that answers only once.
 */
export function testSlot(render: Render, slot: Slot): boolean | Promise<boolean> {
  const state = slot[STATE]
  if (state.isFilled !== undefined) return state.isFilled
  if (state.tested) return isFilled(state.tested.markup)
  const mark = render.markPushes()
  const keep = (markup: Markup) => {
    state.tested = { markup, pushes: render.takePushesBack(mark) }
    return isFilled(markup)
  }
  const rendering = rendered(render, state, [])
  return rendering instanceof Markup ? keep(rendering) : asRendering(rendering.then(keep))
}

/** As `truthy`, for what may be a rendered slot, which is false if it is only white space. */
export function isFilled(value: unknown): boolean {
  return value instanceof Markup ? /\S/.test(value.toString()) : truthy(value)
}

/** A slot that is not filled prints nothing, as it does in a component that is copied into the page. */
export function namedSlots(slots: object): object {
  return new Proxy(slots, {
    get: (_, key) => (Object.hasOwn(slots, key) ? Reflect.get(slots, key) : null),
    has: (_, key) => key === STATE || key in slots,
  })
}

export function isNamedSlots(value: unknown): boolean {
  return typeof value === 'object' && value !== null && STATE in value
}
