import type { PageLanguage } from '../../runtime/program.js'
import { afterValue } from './after-value.js'
import { distinct, HTML_TEXT, INERT_TEXT, type InnerState, isForeign, isText, type Place } from './place.js'
import { scriptStart } from './script.js'
import { styleStart } from './style.js'

/*
 * A template that is compiled apart from its caller starts at the top level of a language, and must end there.
 */

const inFile = (content: InnerState): Place => ({ ...HTML_TEXT, state: 'file', content })

export function startOfPage(language: PageLanguage): Place {
  switch (language) {
    case 'html':
      return HTML_TEXT
    case 'xml':
      return { ...HTML_TEXT, isXml: true }
    case 'text':
      return INERT_TEXT
    case 'css':
      return inFile(styleStart(false))
    default:
      return inFile(scriptStart(language))
  }
}

/** Whether a place is in text, or in the code of a page that is not markup. */
export function isAtTopLevel(place: Place): boolean {
  return place.state === 'file' ? isInCode(place) : isText(place)
}

function isInCode({ content }: Place): boolean {
  if (content.language === 'script' && content.open.includes('$')) return false
  return 'mode' in content && content.mode === 'code' && content.pending === ''
}

/** The language of the top level that `places` are at, if they are. With `inElements`, the code of a `<script>` or `<style>` counts. */
export function languageAt(places: readonly Place[], inElements: boolean): PageLanguage | undefined {
  const isInElement = (place: Place) => inElements && place.state === 'raw' && !isForeign(place) && isInCode(place)
  if (!places.every(isAtTopLevel) && !places.every(isInElement)) return undefined
  const content = places.find(({ state }) => state !== 'text')?.content
  if (content?.language === 'script') return content.dialect === 'json' ? 'json' : 'javascript'
  if (content) return 'css'
  if (places.some(({ isInert }) => isInert)) return 'text'
  return places.every(({ isXml, isXhtml }) => isXml && !isXhtml) ? 'xml' : 'html'
}

/** The places that the output may be in once another template has written to it. */
export function afterTemplate(places: readonly Place[]): readonly Place[] {
  return distinct(
    places.flatMap((place) => {
      const { content } = place
      if (!isAtTopLevel(place)) return place
      if (content.language !== 'script') return afterValue(place, false)
      return (['operand', 'operator'] as const).map((last) => ({
        ...place,
        content: { ...content, last, touching: 'nothing' as const },
      }))
    }),
  )
}
