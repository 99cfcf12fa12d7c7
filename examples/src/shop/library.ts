import { html, Library } from 'strana'

export const library = new Library()

// {= product.name>>highlight(search.text) =}
export function highlight(text: string, term: string) {
  const start = term ? text.toLowerCase().indexOf(term.toLowerCase()) : -1
  if (start === -1) return text
  const end = start + term.length
  // The html tag escapes each value that is put into it.
  return html`${text.slice(0, start)}<mark>${text.slice(start, end)}</mark>${text.slice(end)}`
}
library.registerModifier('highlight', highlight)

// {> badge "Sold out" tone="bad" <}
library.basicAction({ name: 'badge' }, ({ kwargs }, label) => html`<span class="badge ${kwargs.tone}">${label}</span>`)
