import { MANY, replaceEach } from './replace-each.js'

/** Whose spelling of HTML's special characters a value gets. A drop-in gives the very bytes of the engine it replaces. */
export type EntitiesName = 'html' | 'nunjucks' | 'ejs'

export interface Entities {
  /** Which of the kernel's tables holds them. */
  readonly table: number
  /** By ASCII code, the reference for each character that is escaped, or nothing. */
  readonly references: readonly string[]
  escape(text: string): string
}

const USUAL = { '"': '&quot;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;' }

function entities(table: number, spellings: Readonly<Record<string, string>>): Entities {
  const byCharacter = new Map(Object.entries(spellings))
  const references = Array.from({ length: 0x80 }, (_, code) => byCharacter.get(String.fromCharCode(code)) ?? '')
  const special = byCharacter.has('\\') ? /[&<>"'\\]/ : /[&<>"']/
  const eachSpecial = new RegExp(special, 'g')
  return {
    table,
    references,
    escape(text) {
      if (!special.test(text)) return text
      // The loop is faster, but leaves a rope with two nodes for each reference.
      if (text.length > MANY) return replaceEach(text, eachSpecial, (found) => byCharacter.get(found) as string)
      let escaped = ''
      let from = 0
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i)
        if (code >= references.length || references[code] === '') continue
        escaped += text.slice(from, i) + references[code]
        from = i + 1
      }
      return escaped + text.slice(from)
    },
  }
}

export const ENTITIES: Readonly<Record<EntitiesName, Entities>> = {
  html: entities(0, USUAL),
  nunjucks: entities(1, { ...USUAL, '\\': '&#92;' }),
  ejs: entities(2, { ...USUAL, '"': '&#34;' }),
}
