import { parse } from 'parse5'
import * as prettier from 'prettier'
import plugin from '../src/index.ts'

export const format = (text, options) => prettier.format(text, { filepath: 'page.ptm', plugins: [plugin], ...options })

export function inDjangoSpelling(text) {
  const swaps = { '{=': '{{', '=}': '}}', '{>': '{%', '<}': '%}', '>>': '|' }
  return text
    .replace(/(?<=\{>-?\s*)\//g, 'end')
    .replace(/\{=|=\}|\{>|<\}|(?<=[\w)"\]])>>(?=[a-z])/g, (mark) => swaps[mark])
}

const BLOCK = /^(?:html|head|body|div|p|h\d|ul|li|table|tbody|tr|td|section|pre|br|option)$/
const UNSEEN = /^(?:script|style|link|meta|title)$/
const [EDGE, OPEN, CLOSE] = ['\ue000', '\ue001', '\ue002']

/** What a browser shows of a page, with its white space collapsed, and apart from that its elements in order. */
export function seen(html) {
  const elements = []
  const visit = (node, isExact) => {
    if (node.nodeName === '#text') return isExact ? node.value.replace(/\s/g, encodeURI) : node.value
    if (node.nodeName === '#comment') elements.push(node.data)
    if (!node.childNodes) return ''
    const name = node.tagName ?? ''
    const attributes = (node.attrs ?? []).map(({ name, value }) => [
      name,
      name === 'class' ? value.match(/\S+/g) : value,
    ])
    elements.push([name, attributes])
    const keeps =
      isExact || /^(?:pre|textarea)$/.test(name) || node.attrs?.some(({ value }) => /white-space: pre/.test(value))
    const inside = node.childNodes.map((child) => visit(child, keeps)).join('')
    elements.push(`/${name}`)
    if (UNSEEN.test(name)) {
      elements.push(name === 'script' ? run(node.childNodes[0]?.value ?? '') : inside.replace(/[\s;]/g, ''))
      return ''
    }
    if (node.attrs?.some((attribute) => attribute.name === 'hidden')) return ''
    if (BLOCK.test(name)) return EDGE + inside + EDGE
    return /^(?:button|select|input|img|textarea)$/.test(name) ? OPEN + EDGE + inside + EDGE + CLOSE : inside
  }
  const text = visit(parse(html), false)
    .replace(/[ \t\n]+/g, ' ')
    .replace(/[ \ue000]*\ue000[ \ue000]*/g, EDGE)
  return { text, elements }
}

/** What a script hands to `log`. */
function run(code) {
  const logged = []
  try {
    new Function('log', code)((...values) => logged.push(values))
  } catch (error) {
    logged.push(error.name)
  }
  return logged
}
