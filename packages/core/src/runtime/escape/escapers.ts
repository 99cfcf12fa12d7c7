import { attribute, comment, detached, htmlText, keepFirstLine, plainText, unquoted } from './html.js'
import { detachedString, jsonValue, percentSigns, scriptString, scriptValue, spaced } from './script.js'
import { styleComment, styleString, styleUrl, styleValue } from './style.js'
import { checkedUrl, checkedUrlList, listedUrl, urlQuery, urlText } from './url.js'

/** Every escaper, in the order in which they apply: from the innermost language out to the HTML around it. */
export const escapers = {
  urlQuery,
  checkedUrl,
  checkedUrlList,
  urlText,
  listedUrl,
  scriptValue,
  jsonValue,
  spaced,
  scriptString,
  detachedString,
  percentSigns,
  styleValue,
  styleString,
  styleUrl,
  styleComment,
  htmlText,
  plainText,
  attribute,
  comment,
  keepFirstLine,
  unquoted,
  /** The `srcdoc` attribute around a whole document. */
  document: plainText,
  detached,
}

export type EscaperName = keyof typeof escapers
