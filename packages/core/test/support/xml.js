import { SaxesParser } from 'saxes'

/** The names of a document's elements, their attributes' values, and its text. It throws unless that is well-formed. */
export function readXml(xml) {
  const found = { elements: [], values: [], text: '' }
  const parser = new SaxesParser()
  const addText = (text) => {
    found.text += text
  }
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => {
    found.elements.push(name)
    found.values.push(...Object.values(attributes))
  })
  parser.write(xml).close()
  return found
}
