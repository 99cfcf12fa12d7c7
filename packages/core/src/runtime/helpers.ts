import { callAction, escapeParts, holdsNodes, joinParts, partsOf, partsOfAsync } from './actions.js'
import { escapers } from './escape/escapers.js'
import { Words } from './escape/words.js'
import { ForLoop } from './loops/loop.js'
import { startLoop, unpack } from './loops/loop-sources.js'
import { type AsyncOutput, captureAsync } from './output/async.js'
import { capture } from './output/buffer.js'
import { longText, putEscaped, putLong, putShort, putString, shortText } from './output/put.js'
import { helper, INVALID, invalidText, invoke, member, variable } from './paths.js'
import type { Render } from './render.js'
import { MISSING } from './values/lookup.js'
import { Markup, unwrapped } from './values/markup.js'
import * as operators from './values/operators.js'
import { isThenable, ready, toText, truthy } from './values/values.js'

/** Promises of a template's own content. Unlike data, these are awaited at once, so that its parts run in order. */
const rendering = new WeakSet<object>()

/** All that generated code may call. Precompiled modules rely on it, so a change here needs a new `PRECOMPILED_FORMAT`. */
export const helpers = {
  ...escapers,
  ...operators,
  ...{ toText, truthy, ready, isThenable, unwrapped, Words },
  ...{ variable, member, invoke, helper, invalidText, MISSING, INVALID, proto: Object.prototype },
  ...{ startLoop, unpack, ForLoop },
  ...{ callAction, partsOf, partsOfAsync, holdsNodes, joinParts, escapeParts },
  ...{ shortText, longText, putShort, putLong, putString, putEscaped },
  markupOf: ({ settings }: Render, write: () => void) => new Markup(capture(settings.limits.outputBytes, write)),
  markupOfAsync({ settings }: Render, write: (output: AsyncOutput) => Promise<void>): Promise<Markup> {
    const markup = captureAsync(settings.limits.outputBytes, write).then((html) => new Markup(html))
    rendering.add(markup)
    return markup
  },
  isRendering: (value: unknown) => rendering.has(value as object),
  /** A slot that is not filled prints nothing, as it does in a component that is copied into the page. */
  namedSlots: (slots: object) =>
    new Proxy(slots, { get: (_, key) => (Object.hasOwn(slots, key) ? Reflect.get(slots, key) : null) }),
}

export type HelperName = keyof typeof helpers
