import { seededPicker } from './picker.js'

const DAY = 86_400_000

const english = {
  where: { locale: 'en-US', timeZone: 'UTC' },
  title: 'Your orders',
  messages: { items: 'Items', paid: 'Paid', sent: 'On its way', late: 'Held up' },
  cities: ['Leeds', 'New York', 'Dublin', 'St. Louis', 'Cape Town', 'Perth', 'São Paulo'],
  notes: [
    'Leave it with the neighbour at number 12 if nobody answers the door.',
    'A gift: no prices on the packing slip, please.',
    'Ring twice.',
    'Deliveries go to the side gate, between the bakery & the bank.',
  ],
}

const german = {
  where: { locale: 'de-DE', timeZone: 'Europe/Berlin' },
  title: 'Ihre Bestellungen',
  messages: { items: 'Stück', paid: 'Bezahlt', sent: 'Unterwegs', late: 'Verspätet' },
  cities: ['Köln', 'Frankfurt am Main', 'Berlin', 'München', 'Halle (Saale)', 'Kiel', 'Gießen'],
  notes: [
    'Bitte beim Nachbarn in Nummer 12 abgeben, falls niemand öffnet.',
    'Ein Geschenk: bitte keine Preise auf dem Lieferschein.',
    'Zweimal klingeln.',
    'Lieferungen gehen ans Seitentor, zwischen Bäckerei & Bank.',
  ],
}

/** What a careful app writes for an engine with no formats of its own. Each formatter is made once. */
function formatsFor({ locale, timeZone }) {
  return {
    currency: new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format,
    number: new Intl.NumberFormat(locale).format,
    // Only a time zone needs Intl, and Swedish dates are in ISO's order.
    day:
      timeZone === 'UTC'
        ? (date) => date.toISOString().slice(0, 10)
        : new Intl.DateTimeFormat('sv-SE', { timeZone }).format,
    shorten: (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text),
    query: encodeURIComponent,
  }
}

/** For the engines whose templates cannot call a function in the data. Each takes the page's `helpers` second. */
export const formatHelpers = {
  t: (key, helpers) => helpers.t(key),
  currency: (amount, helpers) => helpers.currency(amount),
  number: (count, helpers) => helpers.number(count),
  day: (date, helpers) => helpers.day(date),
  shorten: (text, helpers, most) => helpers.shorten(text, most),
  query: (text, helpers) => helpers.query(text),
}

function makeOrders({ cities, notes }) {
  const { below, oneOf } = seededPicker()
  return Array.from({ length: 50 }, (_, index) => ({
    id: 70_000 + index * 13,
    status: oneOf(['paid', 'sent', 'late']),
    total: (500 + below(250_000)) / 100,
    items: 1 + below(2500),
    placed: Date.UTC(2026, 0) + below(365) * DAY + below(DAY),
    note: oneOf(notes),
    city: oneOf(cities),
  }))
}

/** Dates come from a database as objects, which JSON cannot hold. */
function revive(data) {
  for (const order of data.orders) order.placed = new Date(order.placed)
  return data
}

function ordersPage(id, label, language) {
  const { where, title, messages } = language
  const t = (key) => messages[key] ?? key
  function data() {
    const values = { title, user: { id: 4821, fullName: "Maeve O'Connor" }, orders: makeOrders(language) }
    return { ...revive(JSON.parse(JSON.stringify(values))), t, helpers: { t, ...formatsFor(where) } }
  }
  return { id, label, view: 'orders', partials: ['layout', 'order'], where, data, revive, fewRows: true }
}

export const orderPages = [
  ordersPage('orders', '50 orders, formatted', english),
  ordersPage('orders-german', '50 orders, German with a time zone', german),
]
