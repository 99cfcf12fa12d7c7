import { html, Library } from 'strana'

// `cycle` and `title` replace built-ins.
export const library = new Library()
  .basicAction({ name: 'cycle' }, (_call, ...values) => values.join('+'))
  .loopAction({ name: 'twice' }, ({ body }) => [body, body])
  .patternAction({ name: 'greet', pattern: 'greet <> warmly', needContext: true }, ({ context }, name) => html`<b>${context.get(name)}</b>`)
  .registerModifier('title', (text) => `The ${text}`)
