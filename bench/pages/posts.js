import { seededPicker } from './picker.js'

// Some writers type straight quotes and some paste curly ones, so summaries are ASCII, Latin-1 or wider by chance.
const sentences = [
  'We spent most of February taking the old kiln apart, one brick at a time.',
  'The first batch came out of the mould with a crack along every handle.',
  "It isn't the cheapest way to finish a board, but it lasts for years.",
  'Walnut darkens in the first months and then slowly turns the colour of honey.',
  'Our supplier in the north has been felling and drying the same few species since 1962.',
  '"Measure the shelf before you fall in love with the jar," a customer told us last spring.',
  'Nobody in the workshop could agree on the glaze, so we fired all five and put them in the window.',
  'Linen wants a cool wash and a long afternoon on the line.',
  'The answer — after three weeks of tests — was simply to use less water.',
  'A good pan should feel a little too heavy on the day that you buy it.',
  'There are cheaper hinges, and we have a drawer full of the broken ones to prove it.',
  'Inês runs a café two streets from the harbour and gets through forty cups a year.',
  'Most of the work is sanding, and most of the rest is waiting for oil to dry.',
  'This month we answer the questions that come up most often at the market stall.',
  'Copper shows every fingerprint, which is either its fault or its charm.',
  'She calls it “the Tuesday bowl”, because that’s the day the soup gets made.',
  'The pattern comes from a sample book that turned up in the attic of the mill.',
  'Orders placed before noon now leave on the same day, packed in paper and straw.',
  "If you've never sharpened a knife on a stone, start with one that you don't much like.",
  'We weighed a hundred spoons and found that no two were within a gram of each other.',
  'By the end of the summer the offcuts filled a shed, and something had to be done.',
  'Glass from old bottles keeps a faint green edge however it is melted.',
  'Allow 10–15 minutes for the wax to harden before you buff it with a dry cloth.',
  'The looms are older than anyone who works them and louder than you would believe.',
  'Next time we will look at how to mend a chipped rim so that the repair is worth seeing.',
  'A damp cellar did more harm in one winter than twenty years of daily use.',
  'The drawings went back and forth eleven times before the lid would sit flat.',
  'Bring your own apron to the Q&A evening, as the clay gets everywhere.',
  'Wool from hill flocks is coarse, hard-wearing and almost worthless at auction.',
  'What surprised us was how many people wanted the plain one.',
]
const openings = [
  'A year with',
  'How we make',
  "A beginner's guide to",
  'In praise of',
  'Caring for',
  'What’s next for',
]
const subjects = [
  'cast iron',
  'the oak serving board',
  'salt-glazed stoneware',
  'crème brûlée dishes',
  'linen & wool',
  'recycled glass',
  'the copper kettle',
  'a very small kitchen',
]
const authors = ['Tom Ashby', 'Zoë Marsh', 'Priya Nair', "Declan O'Hara", 'José Almeida', 'Ruth Okafor', 'Anna Berg']
const months = ['January', 'March', 'April', 'June', 'September', 'November']
const shortestSummary = 150
const longestSummary = 600
const longestSentence = Math.max(...sentences.map(({ length }) => length))

function makeSummary({ below, oneOf }) {
  const leastLength = shortestSummary + below(longestSummary - longestSentence - shortestSummary)
  let summary = oneOf(sentences)
  while (summary.length < leastLength) summary += ` ${oneOf(sentences)}`
  return summary
}

export function makePosts(count) {
  const picker = seededPicker()
  const { below, oneOf } = picker
  return Array.from({ length: count }, (_, index) => ({
    id: 3000 + index * 3,
    title: `${oneOf(openings)} ${oneOf(subjects)}`,
    author: oneOf(authors),
    date: `${1 + below(28)} ${oneOf(months)} ${2020 + below(6)}`,
    summary: makeSummary(picker),
  }))
}
