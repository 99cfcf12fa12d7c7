import type { Position, TemplateError } from '#core'
import type { Span } from '#internal'
import { explain } from './fault.js'
import { STYLES } from './styles.js'

const LINE_END = /\r\n|\r|\n/
const LINES_AROUND_FAULT = 5
const LINES_AROUND_TAG = 1
const MOST_TAGS = 10
const LONGEST_TEXT = 240
const FAULT_STYLE =
  'padding:1em;border:2px solid #c62828;background:#fff5f5;color:#7f1d1d;font:13px/1.4 monospace;text-align:left;white-space:pre-wrap'

/** `script` is the tag that reloads the page, unless the window has that script already. */
export function errorPage(fault: TemplateError, reloads: boolean, script = ''): string {
  const { finding, advice } = explain(fault)
  const footer = reloads ? 'This page reloads when you save a view.' : 'Mend the view, and send the request again.'
  return `<!doctype html>
<html lang="en">
<head>${script}
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${positionText(fault)}: ${escaped(finding)}</title>
<style>${STYLES}</style>
</head>
<body>
<main>
<p class="kind">Template error <code>${fault.code}</code></p>
<h1>${escaped(finding)}</h1>
${advice && `<p class="advice">${escaped(advice)}</p>`}
${excerpt(fault, fault.spans[0] as Span, LINES_AROUND_FAULT)}
${chainOf(fault)}
<footer>${footer} Strana shows it because <code>dev</code> is on.</footer>
</main>
</body>
</html>
`
}

/** What a page shows where a `try` has caught a fault. As on the error page, the data's values are left out. */
export function faultMarkup(fault: TemplateError): string {
  const { finding, advice } = explain(fault)
  const message = escaped(`${finding}${advice && `; ${advice}`}\n\n${fault.frame}`)
  return `<pre role="alert" style="${FAULT_STYLE}">${positionText(fault)}: ${message}</pre>`
}

function chainOf({ includeStack, spans }: TemplateError): string {
  if (includeStack.length === 0) return ''
  const tags = includeStack
    .slice(0, MOST_TAGS)
    .map((position, i) => `<li>${excerpt(position, spans[i + 1] as Span, LINES_AROUND_TAG)}</li>`)
  if (includeStack.length > MOST_TAGS) tags.push(`<li>and ${includeStack.length - MOST_TAGS} more</li>`)
  return `<h2>Reached from</h2>\n<ol>${tags.join('\n')}</ol>`
}

/** The lines around a span, which is marked as far as its first line goes. */
function excerpt(position: Position, { source: { text }, start, end }: Span, around: number): string {
  const caption = `<figcaption>${positionText(position)}</figcaption>`
  if (text === '') return `<figure>${caption}</figure>`
  const before = text.slice(0, start).split(LINE_END)
  const [rest = '', ...after] = text.slice(start).split(LINE_END, around + 1)
  const lead = before.pop() ?? ''
  if (after.at(-1) === '') after.pop()

  const shownLead = escaped(lead.length > LONGEST_TEXT ? `…${lead.slice(-LONGEST_TEXT)}` : lead)
  const marked = `${shownLead}<mark>${clipped(rest.slice(0, end - start))}</mark>${clipped(rest.slice(end - start))}`
  const above = before.slice(-around).map(clipped)
  const rows = [...above, marked, ...after.map(clipped)].map((html, i) => {
    const line = position.line - above.length + i
    return `<span data-line="${line}"${line === position.line ? ' class="here"' : ''}>${html}\n</span>`
  })
  return `<figure>${caption}<pre>${rows.join('')}</pre></figure>`
}

function positionText({ file, line, column }: Position): string {
  return `${escaped(file)}:${line}:${column}`
}

function clipped(text: string): string {
  return escaped(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\0': '␀' }

/** For text between tags. */
function escaped(text: string): string {
  return text.replace(/[&<>\0]/g, (character) => ENTITIES[character] as string)
}
