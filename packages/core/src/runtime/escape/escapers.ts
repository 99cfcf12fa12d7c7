import { Fault } from '../../errors/errors.js'
import {
  attribute,
  comment,
  detached,
  detachedKey,
  htmlText,
  keepFirstLine,
  notCode,
  plainText,
  unquoted,
} from './html.js'
import { detachedString, jsonValue, percentSigns, scriptString, scriptValue, spaced } from './script.js'
import { styleComment, styleString, styleUrl, styleValue } from './style.js'
import { checkedUrl, checkedUrlList, listedUrl, urlQuery, urlText } from './url.js'

/** Stands in for an escaper where nothing may be written. */
function refuse(reason: string): never {
  throw new Fault('unsafe-context', reason)
}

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
  notCode,
  detachedKey,
  unquoted,
  /** The `srcdoc` attribute around a whole document. */
  document: plainText,
  detached,
  refuse,
}

export type EscaperName = keyof typeof escapers
