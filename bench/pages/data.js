import { seededPicker } from './picker.js'
import { makePosts } from './posts.js'

const materials = ['Oak', 'Linen', 'Copper', 'Stoneware', 'Walnut', 'Cast iron', "Baker's", 'Recycled glass', 'Wool']
const things = ['serving board', 'table lamp', 'salt & pepper set', 'storage jar', 'mixing bowl', 'tray', 'plant pot']
const nonLatinNames = [
  'Чайник заварочный',
  '信楽焼の湯のみ',
  'Ελαιόλαδο Κρήτης',
  'إبريق قهوة نحاسي',
  '옻칠 나무 수저 🥢',
]
const summaries = [
  'Made in small batches and finished by hand, so no two are alike.',
  'A plain everyday piece that goes in the dishwasher.',
  'Stands 12" tall and fits under most kitchen cabinets.',
  'Light enough to carry, and sturdy enough to hand down.',
  'Comes boxed, with a card on how to care for it.',
  'Our best seller for five years.',
  'Wipe clean & dry at once; keep at <60 degrees.',
  'Designed in Porto and made from offcuts of our furniture.',
]
const tags = ['kitchen', 'gift', 'new', 'handmade', 'outdoor', 'dining']

function makeProducts(count, nonLatin) {
  const { below, oneOf } = seededPicker()
  return Array.from({ length: count }, (_, index) => {
    const id = 10_000 + index * 7
    const name = `${oneOf(materials)} ${oneOf(things)}`
    return {
      id,
      sku: `hg-${(id * 131).toString(36)}`,
      name: nonLatin && index % 5 === 0 ? nonLatinNames[(index / 5) % nonLatinNames.length] : name,
      image: `https://cdn.example.com/p/${id}.jpg${below(4) === 0 ? '?w=320&h=240' : ''}`,
      summary: oneOf(summaries),
      price: (below(120) * 100 + oneOf([499, 595, 900])) / 100,
      onSale: below(4) === 0,
      stock: below(6) === 0 ? 0 : 1 + below(80),
      tags: Array.from({ length: 1 + below(3) }, () => oneOf(tags)),
    }
  })
}

// Data from a database or an API has flat strings; the ones built above are ropes.
const asParsed = (data) => JSON.parse(JSON.stringify(data))

const user = { id: 4821, fullName: "Maeve O'Connor", avatar: 'https://cdn.example.com/u/4821.png', unread: 3 }

export const listData = (count, { nonLatin = false } = {}) =>
  asParsed({ title: 'Home & kitchen', user, products: makeProducts(count, nonLatin) })

export const blogData = (count) => asParsed({ title: 'Notes from the workshop', user, posts: makePosts(count) })

export const accountData = () =>
  asParsed({
    title: 'Your account',
    user,
    orders: makeProducts(3, false).map(({ id, name, price }) => ({ id, summary: name, price })),
  })

export const termsData = () =>
  asParsed({
    title: 'Terms & conditions',
    user,
    revision: 14,
    effectiveDate: '1 March 2026',
    contact: { name: 'Customer care', url: 'https://help.example.com/contact?topic=terms&lang=en' },
  })

export const nonLatinTermsData = () =>
  asParsed({
    ...termsData(),
    title: 'Условия продажи',
    user: { ...user, fullName: '山田 花子' },
    effectiveDate: '1 марта 2026 г.',
  })
