const sentences = [
  'An order is accepted when we send the confirmation, and not before.',
  'Goods stay our property until they have been <em>paid for in full</em>.',
  'You may return anything unused within thirty days of its delivery.',
  'Delivery dates are estimates, and <a href="/help/delivery">remote areas</a> may take longer.',
  'We refund by the means that you paid with, within ten working days.',
  'Nothing in these terms limits the rights that the law gives to consumers.',
  'Colours and sizes of goods made by hand vary a little from their pictures.',
]

const paragraph = (start) =>
  `<p>${[0, 1, 2, 3].map((step) => sentences[(start + step) % sentences.length]).join(' ')}</p>`

const section = (number) =>
  `<section id="clause-${number}"><h2>Clause ${number}</h2>${paragraph(number)}${paragraph(number + 3)}</section>`

/** About 20 KB of markup, put into each engine's terms view as the template's own text. */
export const prose = Array.from({ length: 29 }, (_, index) => section(index + 1)).join('')
