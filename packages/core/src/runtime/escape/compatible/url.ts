import { asBrowserReads, schemeOf } from '../url.js'

/** What is done with a URL: it is shown as a picture or played, followed, put in a frame, or used in any other way. */
export type UrlUse = 'media' | 'link' | 'frame' | 'other'

/** These hold the content or the code itself, or can wrap a URL that does. */
const HOLDS_CONTENT = /^(?:javascript|js|vbscript|livescript|data|view-source|jar)$/
/** Well-known schemes that hand a message, a call, a place or a payment to another program, which asks the user. */
const APP_SCHEMES = new Set(
  `bitcoin callto ethereum facetime facetime-audio fax fb fb-messenger ftps geo instagram irc ircs itms-apps lightning
  line linkedin magnet maps market mms msteams otpauth paytmmp phonepe sftp sgnl sip sips skype smsto spotify tez tg
  twitter upi viber waze webcal weixin whatsapp xmpp zoommtg zoomus`.split(/\s+/),
)
/** A host and its port, which a browser takes for a scheme. The port may be still to come. */
const HOST = /^(?:localhost|[a-z\d-]+(?:\.[a-z\d-]+)+):(?:\d+(?:[/?#]|$)|\/?$)/i
const NO_DESTINATION = /^javascript: *(?:void *(?:\( *0 *\)|0)|(?:window\.)?history\.(?:back\(\)|go\(-1\)))?;?$/i

const MEDIA = String.raw`(?:audio|video|font)/[\w.+-]+|application/(?:pdf|octet-stream|ogg)|text/vtt`
const OFFICE = String.raw`application/(?:msword|vnd\.ms-excel|vnd\.openxmlformats-officedocument\.[a-z.]+)`
const dataOf = (types: string) => new RegExp(`^data:(?:${types})[;,]`, 'i')
/** The types of content that run nothing in each use. SVG does run scripts, unless it is shown as a picture. */
const PASSIVE_DATA = {
  media: dataOf(String.raw`image/[\w.+-]*|${MEDIA}|`),
  link: dataOf(`${MEDIA}|${OFFICE}|application/(?:json|zip)|text/(?:plain|csv|calendar|vcard)`),
  frame: dataOf('application/pdf'),
}

/** Whether a URL is harmless in this use, although its scheme is not an allowed one. Unless it `isWhole`, anything may follow it. */
export function isSoundUrl(text: string, use: UrlUse, isWhole: boolean): boolean {
  const url = asBrowserReads(text)
  if (HOST.test(url)) return true
  if (use === 'other') return false
  if (PASSIVE_DATA[use].test(url) || (isWhole && url === 'about:blank')) return true
  if (use === 'media') return plainSchemeOf(url) !== undefined
  return use === 'link' && (APP_SCHEMES.has(plainSchemeOf(url) ?? '') || (isWhole && NO_DESTINATION.test(url)))
}

/** A URL's scheme, if it has one after which the rest is only an address. */
export function plainSchemeOf(url: string): string | undefined {
  const scheme = schemeOf(url)
  return scheme === undefined || HOLDS_CONTENT.test(scheme) ? undefined : scheme
}
