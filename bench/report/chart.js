import { ratio } from './format.js'

// Middle tones on no background: a page's theme need not match the colour scheme that an image is told of.
const ink = '#747d88'
const barColours = { 'strana-bytes': '#1f7ae0', 'strana-string': '#62a8f0' }
const peerColour = '#959da7'
const panelsAcross = 2
const panelWidth = 430
const labelWidth = 140
const longestBar = 230
const rowHeight = 18
const chartHeading = 44
const panelHeading = 26
const panelGap = 20
const margin = 12

function bar({ id, label, role }, speed, y, scale) {
  const width = Math.max(1, speed * scale).toFixed(1)
  const weight = role === 'strana' ? ' font-weight="700"' : ''
  return [
    `<text x="${labelWidth - 8}" y="${y + 10}" text-anchor="end"${weight}>${label}</text>`,
    `<rect x="${labelWidth}" y="${y}" width="${width}" height="12" rx="2" fill="${barColours[id] ?? peerColour}"/>`,
    `<text x="${(labelWidth + Number(width) + 6).toFixed(1)}" y="${y + 10}"${weight}>${ratio(speed)}</text>`,
  ]
}

/** An SVG with a panel of bars for each page of the render suite, all on one scale. */
export function drawChart({ contenders, columns }) {
  const scale = longestBar / Math.max(...columns.flatMap(({ speeds }) => Object.values(speeds)))
  const panelHeight = panelHeading + contenders.length * rowHeight + panelGap
  const width = panelsAcross * panelWidth + 2 * margin
  const height = chartHeading + Math.ceil(columns.length / panelsAcross) * panelHeight
  const title = 'Rendering speed, data to UTF-8 bytes, against the fastest peer on each page (longer is faster)'
  const panels = columns.flatMap(({ label, speeds }, index) => {
    const x = margin + (index % panelsAcross) * panelWidth
    const y = chartHeading + Math.floor(index / panelsAcross) * panelHeight
    return [
      `<g transform="translate(${x} ${y})">`,
      `<text x="${labelWidth}" y="14" font-size="14" font-weight="700">${label}</text>`,
      ...contenders.flatMap((contender, row) =>
        bar(contender, speeds[contender.id], panelHeading + row * rowHeight, scale),
      ),
      '</g>',
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ` role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12" fill="${ink}">`,
    `<title>${title}</title>`,
    `<text x="${width / 2}" y="24" font-size="15" text-anchor="middle">${title}</text>`,
    ...panels,
    '</svg>\n',
  ].join('\n')
}
