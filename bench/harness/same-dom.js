import { parse } from 'parse5'

const allowedSizeSpread = 1.03

/** One line for each node. Only the order of attributes, their quotes and the spelling of entities are let go; white space counts. */
function describe(node, depth = 0) {
  const attributes = (node.attrs ?? []).map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort()
  const line = `${depth} ${node.nodeName} ${attributes.join(' ')}${JSON.stringify(node.value ?? node.data ?? '')}`
  return [line, ...(node.childNodes ?? []).flatMap((child) => describe(child, depth + 1))]
}

/** An engine that `minifies` may be smaller than the rest by any amount, to its own gain, but no larger. */
function checkSizes(pageLabel, outputs) {
  const plain = outputs.filter(({ minifies }) => !minifies)
  const least = Math.min(...(plain.length > 0 ? plain : outputs).map(({ size }) => size))
  if (outputs.every(({ size }) => size <= least * allowedSizeSpread)) return least
  throw new Error(`${pageLabel}: the sizes differ: ${outputs.map(({ label, size }) => `${label} ${size}`).join(', ')}`)
}

/** Throws unless all entrants give the same DOM in nearly the same number of bytes. Returns that size. */
export async function checkSameDom(pageLabel, entrants, fetchHtml) {
  const outputs = []
  for (const entrant of entrants) {
    const html = await fetchHtml(entrant)
    const { label, minifies } = entrant.contender
    outputs.push({ label, minifies, size: Buffer.byteLength(html), nodes: describe(parse(html)) })
  }
  if (outputs.length === 0) return undefined
  const [expected, ...others] = outputs
  for (const { label, nodes } of others) {
    for (let index = 0; index < Math.max(nodes.length, expected.nodes.length); index++) {
      if (nodes[index] === expected.nodes[index]) continue
      throw new Error(
        `${pageLabel}: the DOMs differ\n  ${expected.label}: ${expected.nodes[index]}\n  ${label}: ${nodes[index]}`,
      )
    }
  }
  return checkSizes(pageLabel, outputs)
}
