import { replaceEach } from '../replace-each.js'
import { hexEscape, isBalanced, LOADS_OR_RUNS, styleDeclarations, styleValue } from '../style.js'
import { isAllowedUrl, urlText } from '../url.js'
import { isSoundUrl } from './url.js'

/** A whole `url()`, string or comment. One that is left open runs to the end, so that no text is searched twice. */
const TOKEN =
  /url\( *(?:"([^"\n\r\f]*)"|'([^'\n\r\f]*)'|([^\s"'()*{}[\]]+)) *\)|url\( *\)|"[^"\n\r\f]*"|'[^'\n\r\f]*'|\/\*[\s\S]*?(?:\*\/|($))/gi
const LEFT_OPEN = /["']|\/$|@import/i

/** Where one value goes. It may end its declaration, and cannot begin another. */
export function plainStyleValue(value: unknown, schemes: ReadonlySet<string>): unknown {
  const text = urlText(value)
  const code = codeIn(text, schemes)
  const addsDeclaration = code?.includes(';') && code.includes(':', code.indexOf(';'))
  return code === undefined || addsDeclaration || /[{}]|^\*/.test(code) ? styleValue(text) : value
}

export function plainDeclarations(value: unknown, schemes: ReadonlySet<string>): unknown {
  const text = urlText(value)
  const code = codeIn(text, schemes)
  return code === undefined || /[{}]/.test(code) ? styleDeclarations(text) : value
}

/** Where a value stands for whole rules of a style sheet. */
export function plainRules(value: unknown, schemes: ReadonlySet<string>): unknown {
  const text = urlText(value)
  return codeIn(text, schemes) === undefined ? styleValue(text) : value
}

/** The text without its strings, comments and URLs. Nothing if it leaves anything open, or names a URL that is not allowed. */
function codeIn(text: string, schemes: ReadonlySet<string>): string | undefined {
  if (text.includes('\\')) return undefined
  let isPlain = true
  const code = replaceEach(text, TOKEN, (_, double?: string, single?: string, bare?: string, endOfText?: string) => {
    const url = double ?? single ?? bare ?? ''
    isPlain &&= endOfText === undefined && (isAllowedUrl(url, schemes, true) || isSoundUrl(url, 'media', true))
    return ' '
  })
  return isPlain && isBalanced(code) && !LEFT_OPEN.test(code) && !LOADS_OR_RUNS.test(code) ? code : undefined
}

/** An escape such as `\f101` stays. */
export function inStyleString(text: string): string {
  return replaceEach(text, /["'\n\r\f]|\\(?![\da-f])/gi, hexEscape)
}

/** For `url()` without quotes. */
export function inStyleUrl(text: string): string {
  return replaceEach(text, /["'()\\\t\n\f\r ]/g, hexEscape)
}
