/*
 * Apps and middleware wrap Express's methods to minify, cache or log a page, and they expect a string. A wrapper may be
 * put on Express's own prototypes before Strana loads, and may copy a function's name, so a method is known by a piece
 * of its source that minifying leaves alone. Should Express rewrite one, pages are sent as strings.
 */
const MARKS = {
  'res.send': /etag fn/,
  'res.render': /\._locals ?= ?\w+\.locals/,
  'app.render': /Failed to lookup view/,
  'view.render': /render "%s"/,
}

const verdicts = new WeakMap<object, boolean>()

/** Whether a method is Express's own, or hands the page on untouched. */
export function isUnwrapped(method: object, name: keyof typeof MARKS): boolean {
  let verdict = verdicts.get(method)
  if (verdict === undefined) {
    verdict = MARKS[name].test(Function.prototype.toString.call(method))
    verdicts.set(method, verdict)
  }
  return verdict
}

/** For Strana's own wrappers, which never look at the page. */
export function countAsUnwrapped(method: object): void {
  verdicts.set(method, true)
}
