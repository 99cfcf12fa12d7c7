import { parse } from 'parse5'

const allowedSizeSpread = 1.03

/** One line for each node. Only the order of attributes and the spelling of entities are let go; white space counts. */
function describe(node, depth = 0) {
  const attributes = (node.attrs ?? []).map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort()
  const line = `${depth} ${node.nodeName} ${attributes.join(' ')}${JSON.stringify(node.value ?? node.data ?? '')}`
  return [line, ...(node.childNodes ?? []).flatMap((child) => describe(child, depth + 1))]
}

/** Throws unless all entrants give the same DOM in nearly the same number of bytes. Returns the least size. */
export async function checkSameDom(pageLabel, entrants, fetchHtml) {
  const outputs = []
  for (const entrant of entrants) {
    const html = await fetchHtml(entrant)
    outputs.push({ label: entrant.contender.label, size: Buffer.byteLength(html), nodes: describe(parse(html)) })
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
  const sizes = outputs.map(({ size }) => size)
  if (Math.max(...sizes) > Math.min(...sizes) * allowedSizeSpread) {
    throw new Error(
      `${pageLabel}: the sizes differ: ${outputs.map(({ label, size }) => `${label} ${size}`).join(', ')}`,
    )
  }
  return Math.min(...sizes)
}
