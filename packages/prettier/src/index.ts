import type { Parser, Printer, SupportLanguage, SupportOptions } from 'prettier'
import { parserFor, printer } from './plugin.js'

export const languages: SupportLanguage[] = [
  { name: 'Strana', parsers: ['strana'], extensions: ['.ptm'], vscodeLanguageIds: ['ptm'] },
  { name: 'Strana (Django)', parsers: ['strana-django'], extensions: ['.dtl'], vscodeLanguageIds: ['dtl'] },
]

export const parsers: Record<string, Parser> = { strana: parserFor('strana'), 'strana-django': parserFor('django') }

export const printers: Record<string, Printer> = { strana: printer }

export const options: SupportOptions = {
  stranaTrimBlocks: {
    category: 'Strana',
    type: 'boolean',
    description: "The engine's trimBlocks. Without it, a page stays the same under both values.",
  },
  stranaActions: {
    category: 'Strana',
    type: 'string',
    array: true,
    default: [{ value: [] }],
    description: "Your libraries' actions that replace a built-in, or whose names begin with “end”.",
  },
}

export default { languages, parsers, printers, options }
