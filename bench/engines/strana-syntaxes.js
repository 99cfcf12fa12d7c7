import { Engine } from 'strana'
import ejs from 'strana/ejs'

export function open(root) {
  const engine = new Engine({ root, syntaxes: [ejs.syntax], cache: { revalidate: Infinity } })
  return { load: (name) => (data) => engine.renderBytes(`${name}.ejs`, data) }
}
