/*
 * A tag gets no attribute twice. `class` and `style` merge, and for the others the first wins, as in a browser.
 */

/** What stands between the values of an attribute that merges. */
export const SEPARATORS: ReadonlyMap<string, string> = new Map(Object.entries({ class: ' ', style: '; ' }))

const TAG_NAME = /^<[^\t\n\f\r />]*/
/** One attribute with the space before it, as the HTML tokenizer reads it. */
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?/y
/** A semicolon that ends a declaration, and not a character reference. */
const ENDS_DECLARATION = /(?<!&#?\w{1,32});\s?$/

/** What to put after `value` so that another can follow it. */
export function separatorAfter(value: string, separator: string): string {
  return ENDS_DECLARATION.test(value.slice(-40)) ? ' ' : separator
}

export function joinValues(values: readonly string[], separator: string): string {
  const filled = values.filter((value) => value !== '')
  return filled.map((value, i) => (i < filled.length - 1 ? value + separatorAfter(value, separator) : value)).join('')
}

/** The name by which two attributes are the same. */
export function keyOfAttribute(name: string, keepsCase: boolean): string {
  return keepsCase || !/[A-Z]/.test(name) ? name : name.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
}

/** A start tag, or the attributes of one, with each attribute once. */
export function withoutRepeats(html: string, keepsCase: boolean): string {
  const head = TAG_NAME.exec(html)?.[0] ?? ''
  const groups = new Map<string, RegExpExecArray[]>()
  let [count, end] = [0, head.length]
  ATTRIBUTE.lastIndex = end
  for (let attribute = ATTRIBUTE.exec(html); attribute; attribute = ATTRIBUTE.exec(html)) {
    count++
    end = ATTRIBUTE.lastIndex
    const key = keyOfAttribute(attribute[2] as string, keepsCase)
    if (!groups.get(key)?.push(attribute)) groups.set(key, [attribute])
  }
  if (groups.size === count) return html

  const written = [...groups].map(([key, all], index) => {
    const [whole, space = '', name] = all[0] as RegExpExecArray
    const separator = all.length > 1 ? SEPARATORS.get(key) : undefined
    const attribute = separator
      ? `${name}="${joinValues(all.map(inDoubleQuotes), separator)}"`
      : whole.slice(space.length)
    return (/^\s/.test(space) ? space : index > 0 || head !== '' ? ' ' : '') + attribute
  })
  const tail = html.slice(end)
  // The slash would join a value that has no quotes.
  return head + written.join('') + (tail.startsWith('/') ? ` ${tail}` : tail)
}

function inDoubleQuotes([, , , double, single, bare]: RegExpExecArray): string {
  return double ?? (single ?? bare ?? '').replaceAll('"', '&quot;')
}
