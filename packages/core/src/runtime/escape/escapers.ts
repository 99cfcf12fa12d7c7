import { passiveMarkup } from './compatible/document.js'
import {
  afterDollar,
  backslashes,
  bareInHandler,
  bareInScript,
  inBackticks,
  inDoubleQuotes,
  inLineComment,
  inRegExp,
  inSingleQuotes,
  percentQuotes,
  scriptPath,
  scriptReferences,
  scriptTags,
} from './compatible/script.js'
import { inStyleString, inStyleUrl, plainDeclarations, plainRules, plainStyleValue } from './compatible/style.js'
import { boundKey, boundObject, notEvaluated, scopeKey, scopeKeyPart, scopeObject } from './directives.js'
import { attribute, commentEnd, detached, detachedKey, htmlText, keepFirstLine, plainText, unquoted } from './html.js'
import { filterString, filterValue, htmxSettings, notCode, triggerPart, triggers } from './htmx.js'
import { possibleRefresh, refreshUrl, withoutQuote } from './refresh.js'
import { refuse } from './refusal.js'
import {
  detachedString,
  jsonValue,
  notRewritten,
  percentSigns,
  scriptComment,
  scriptString,
  scriptValue,
} from './script.js'
import {
  detachedCall,
  styleComment,
  styleCondition,
  styleDeclarations,
  styleName,
  styleSelector,
  styleString,
  styleUrl,
  styleValue,
} from './style.js'
import {
  afterKeyword,
  afterMinus,
  beforeDot,
  beforeKeyword,
  scriptName,
  scriptNamePart,
  scriptWord,
  withItsSign,
} from './tokens.js'
import {
  checkedEntries,
  checkedResource,
  checkedUrl,
  checkedUrlList,
  listedUrl,
  notHost,
  notHostOrEmpty,
  oneEntry,
  readyQuery,
  urlQuery,
  urlText,
} from './url.js'
import { cdata, xmlCharacters, xmlComment } from './xml.js'

/** Every escaper, in the order in which they apply: from the innermost language out to the HTML around it. */
export const escapers = {
  ...{ refreshUrl, withoutQuote, possibleRefresh },
  ...{ readyQuery, urlQuery, notHost, notHostOrEmpty, checkedResource, checkedUrl, checkedUrlList },
  ...{ checkedEntries, oneEntry, urlText, listedUrl },
  ...{ triggers, triggerPart, htmxSettings },
  ...{ scopeObject, scopeKey, scopeKeyPart, boundObject, boundKey, notEvaluated },
  ...{ bareInScript, bareInHandler, scriptPath },
  ...{ scriptValue, jsonValue, scriptName, scriptNamePart, scriptWord, filterValue },
  ...{ withItsSign, beforeDot, beforeKeyword, afterMinus, afterKeyword },
  ...{ backslashes, inDoubleQuotes, inSingleQuotes, inBackticks, afterDollar, inRegExp, inLineComment },
  ...{ scriptString, scriptComment, scriptTags, scriptReferences, filterString, notRewritten, detachedString },
  ...{ percentSigns, percentQuotes },
  ...{ plainStyleValue, plainDeclarations, plainRules, inStyleString, inStyleUrl, passiveMarkup },
  ...{ styleName, styleSelector, styleValue, styleCondition, styleDeclarations, detachedCall },
  ...{ styleString, styleUrl, styleComment },
  ...{ htmlText, plainText, attribute, cdata, keepFirstLine, notCode, detachedKey, unquoted, commentEnd, xmlComment },
  /** The `srcdoc` attribute around a whole document. */
  document: plainText,
  ...{ detached, xmlCharacters },
  /** Stands in for an escaper where nothing may be written. */
  refuse,
}

export type EscaperName = keyof typeof escapers

const RANKS = new Map(Object.keys(escapers).map((name, rank) => [name, rank]))

export function inOrder(names: ReadonlySet<EscaperName>): EscaperName[] {
  return [...names].sort((a, b) => (RANKS.get(a) as number) - (RANKS.get(b) as number))
}

/** The escapers that take the allowed URL schemes after the value. */
export const TAKES_SCHEMES: ReadonlySet<EscaperName> = new Set([
  'refreshUrl',
  'checkedResource',
  'checkedUrl',
  'checkedUrlList',
  'checkedEntries',
  'boundObject',
] as const)
