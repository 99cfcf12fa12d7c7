import type { Output } from '../output/output.js'
import type { StreamSender } from '../output/stream.js'
import type { Render } from '../render.js'
import { holdsPlaceholder } from '../stacks.js'
import { notInCache } from './cache-entry.js'
import { Swapper } from './out-of-order.js'
import { type BodyCode, type Deferred, Part } from './part.js'
import { isInOrder } from './recipient.js'
import { snapshot } from './snapshot.js'

/** Where nothing can wait, a deferred body is simply written. */
export function defer(render: Render, output: Output, variables: readonly unknown[], body: BodyCode): void {
  if (render.part?.recording) throw notInCache('defer')
  body(render, output, ...snapshot(render, variables))
}

/** It has a `fallback` only in HTML text, where a script can put the body in its place. */
export function deferAsync(
  render: Render,
  output: Output,
  variables: readonly unknown[],
  body: BodyCode,
  fallback?: BodyCode,
): unknown {
  const outer = Part.of(render)
  if (outer.recording) throw notInCache('defer')
  const copies = snapshot(render, variables)
  const { sender } = render
  if (sender && outer.deferred.length === 0 && !isInOrder(render)) outer.swapper ??= new Swapper(outer, sender)
  const { swapper } = outer
  const swappable = render.notes.isInForeignText ? undefined : fallback
  // Content that is captured as a value is needed whole.
  if (output !== outer.output || (swapper && !swappable)) return body(render, output, ...copies)

  const part = outer.fork()
  const deferred: Deferred = { part, mark: render.markPushes(), before: '', fallback: undefined }
  part.swapper = swapper
  part.start(body, copies)
  void part.ended.then(() => part.failure && outer.fail(part.failure.error))
  outer.deferred.push(deferred)
  if (swapper && swappable) return swapper.write(outer, deferred, swappable, variables)

  sender?.hold()
  deferred.before = output.takeString()
  if (sender) void part.ended.then(() => sendWhatIsReady(outer, sender)).catch((error) => outer.fail(error))
  return undefined
}

/** Sends the page as far as the first body that is not ready, or the first stack. */
function sendWhatIsReady(page: Part, sender: StreamSender): void {
  page.throwIfStopped()
  for (; page.sent < page.deferred.length; page.sent++) {
    const deferred = page.deferred[page.sent] as Deferred
    const { isDone } = deferred.part
    if (isDone) deferred.before += deferred.part.takeHtml()
    if (holdsPlaceholder(deferred.before)) return
    sender.send(deferred.before)
    deferred.before = ''
    if (!isDone) return
  }
  if (page.deferred.length > 0 && !page.render.shownStacks) sender.release((held) => held)
}
