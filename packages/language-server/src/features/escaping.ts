import { flattened, listed, unlessBroken } from '#check'
import { asImport, declarationsOf, type Span, type StepOf, type Steps, wholePage } from '#internal'
import { Uses } from '../project/uses.js'
import type { Views } from '../project/views.js'

/** What the escapers do, by their names. The rest only keep a value from joining the text beside it. */
const EFFECTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:checked|refreshUrl)/, "the URL's scheme is checked"],
  [/^notHost/, 'kept from naming another host'],
  [/^(?:urlQuery|readyQuery|listedUrl|styleUrl)$/, 'percent-encoded'],
  [/^(?:scriptValue|jsonValue|filterValue|scopeObject|boundObject)$/, 'written as JSON'],
  [/^(?:scriptString|scriptComment|filterString)$/, "given a JavaScript string's escapes"],
  [/^(?:scriptName|scriptWord|scopeKey|boundKey)/, 'checked to be a plain name'],
  [/^(?:trigger|htmx|notEvaluated|notCode)/, 'checked to run no code'],
  [/^style(?:String|Comment)$/, 'given the escapes of CSS'],
  [/^style(?:Name|Selector|Value|Condition|Declarations)$/, 'checked to be plain CSS'],
  [/^(?:htmlText|plainText|attribute|document)$/, 'HTML-escaped'],
  [/^bareIn/, 'written as JSON unless it is a constant'],
  [/^in(?:DoubleQuotes|SingleQuotes|Backticks|RegExp|LineComment|StyleString|StyleUrl)$/, 'kept from ending it'],
  [/^(?:plainStyleValue|plainDeclarations|plainRules)$/, 'checked to be plain CSS'],
  [/^cdata$/, 'kept from ending the section'],
]

/** How the print in `tag` is escaped, in Markdown. A partial's is escaped for each place where it lands. */
export function escapingOf(views: Views, tag: Span): string | undefined {
  const { catalog } = views
  const { name } = tag.source
  const uses = new Uses(views)
  const outermost = [...uses.reaching(name)].filter((user) => !uses.isPartial(user))
  const pagesByWay = new Map<string, Set<string>>()
  for (const page of outermost.length > 0 ? outermost : [name]) {
    const steps = unlessBroken(() => {
      const file = catalog.named(page)
      const hasMacros = page === name && declarationsOf(catalog.parsed(file)).exports.size > 0
      const variants = [wholePage, ...(hasMacros ? [asImport] : [])].map((as) =>
        as('bytes', file.autoescape, file.language),
      )
      return variants.flatMap((variant) => catalog.program(file, variant, false).steps)
    })
    for (const way of printsOf(steps ?? [], tag).map(inWords))
      pagesByWay.set(way, (pagesByWay.get(way) ?? new Set()).add(page))
  }
  if (pagesByWay.size <= 1) return [...pagesByWay.keys()][0]
  return [...pagesByWay]
    .map(([way, pages]) => `- ${way} (${listed([...pages].map((page) => `\`${page}\``))})`)
    .join('\n')
}

function printsOf(steps: Steps, tag: Span): StepOf<'print'>[] {
  return flattened(steps).flatMap((step) => {
    const { source, start } = step.site.span
    return step.kind === 'print' && source.name === tag.source.name && tag.start <= start && start < tag.end ? step : []
  })
}

function inWords({ autoescape, escaping }: StepOf<'print'>): string {
  if (!autoescape || !escaping) return 'Printed as it is, with no escaping.'
  const { where, compatible, guard } = escaping
  const { inner = [], outer = [] } = compatible?.treatment ?? {}
  const escapers = compatible ? [...inner, 'htmlText', ...outer] : escaping.escapers
  const effects = [
    ...(guard?.kind === 'scheme' ? ["the URL's scheme is checked"] : []),
    ...(guard?.kind === 'name' || guard?.kind === 'tag' ? ['checked to be a harmless name or attributes'] : []),
    ...escapers.flatMap((escaper) => EFFECTS.find(([names]) => names.test(escaper))?.[1] ?? []),
  ]
  const how = [...new Set(effects)].join(', then ')
  return `Printed ${where.replace(/<.*?>/g, '`$&`')}${how && `: ${how}`}.`
}
