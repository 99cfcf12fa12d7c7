import { expect, test } from 'vitest'
import { engineFor } from '../../core/test/support/render.js'
import { checkTemplates } from '../src/check.js'

const PARTS = {
  'greeting.ptm': '{= user.name =}',
  'badge.ptm': '{> props label: string, size = 1 <}{= label =}{= size =}{= csrf =}',
  'plain.ptm': '{> props label: string <}{= label =}',
  'box.ptm': '{> props id: number <}{> cache "box" id <}{= slot =}{> /cache <}',
  'macros.ptm': '{> macro price(n) <}{= n =}{= currency =}{> /macro <}{> macro twice(n) <}{= n * 2 =}{> /macro <}',
}

/** Each variable that is warned of, with its file. */
function unmentioned(source) {
  const { catalog } = engineFor({ 'page.ptm': source, ...PARTS }, { globals: { site: 'Shop' } })
  return checkTemplates(catalog, ['page.ptm']).findings.map(({ severity, error }) =>
    [severity, error.file, /reads "(.*?)", and its key does not/.exec(error.message)?.[1] ?? error.message].join(' '),
  )
}

test.each([
  ['{> cache "n" <}{= user.name =}{= user.age =}{> /cache <}', 'page.ptm user'],
  ['{> cache "n" ttl=user.ttl <}{> if user <}x{> /if <}{> /cache <}', 'page.ptm user'],
  ['{> cache "n" <}{= greet(user.name()) =}{> /cache <}', 'page.ptm user'],
  ['{> cache "n" <}{> include "greeting" <}{> /cache <}', 'greeting.ptm user'],
  ['{> cache "n" <}{> component "badge" label="x" /<}{> /cache <}', 'badge.ptm csrf'],
  ['{> cache "n" <}{> component "plain" label=user.name /<}{> /cache <}', 'page.ptm user'],
  ['{> import "macros" as m <}{> cache "n" <}{= m.price(1) =}{> /cache <}', 'macros.ptm currency'],
  ['{> import "macros" as m <}{> cache "n" <}{= m.price(1)>>trim =}{> /cache <}', 'macros.ptm currency'],
  ['{> component "box" id=shop.id <}{= shop.name =}{= user =}{> /component <}', 'page.ptm user'],
  ['{> for p in products <}{> cache "n" products.length <}{= p.name =}{> /cache <}{> /for <}', 'page.ptm p'],
  ['{> for p in ps <}{> cache "n" p.id <}{= forloop.counter =}{> /cache <}{> /for <}', 'page.ptm forloop'],
  ['{> set name = user.name <}{> cache "n" <}{= name =}{> /cache <}', 'page.ptm name'],
  ['{> set k = 1 <}{> if user <}{> set k = 2 <}{> /if <}{> cache "n" <}{= k =}{> /cache <}', 'page.ptm k'],
  ['{> cache "a" <}{> cache "b" user.id <}{= user.name =}{> /cache <}{> /cache <}', 'page.ptm user'],
  ['{> cache "n" <}{> push "s" <}{= user =}{> /push <}{> /cache <}', 'page.ptm user'],
  ['{> macro m(a, b) <}{> cache "n" a <}{= a =}{= b =}{> /cache <}{> /macro <}', 'page.ptm b'],
])('%s is warned of', (source, where) => {
  expect(unmentioned(source)).toEqual([`warning ${where}`])
})

test.each([
  '{> cache "sales" shop.id ttl=60 <}{= chart(sales()) =}{= shop.name =}{= site =}{= True =}{> /cache <}',
  '{> cache "n" cart.id <}{> for line in cart.lines <}{> set n = line.n <}{= n =}{= forloop.last =}{> /for <}{> /cache <}',
  '{> set size = 3 <}{> set name = user.name <}{> cache "n" user.id <}{= size =}{= name =}{> /cache <}',
  '{> with id=user.id <}{> cache "n" id <}{> include "greeting" <}{> /cache <}{> /with <}',
  '{> cache "n" a <}{> component "plain" label=a /<}{> include "greeting" with user=a <}{> /cache <}',
  '{> from "macros" import twice <}{> cache "n" a <}{= twice(a) =}{= twice(1)>>trim =}{> /cache <}',
  '{> for p in ps <}{> cache "n" p.id <}{= p.name =}{> /cache <}{> /for <}{= user =}',
])('%s is not', (source) => {
  expect(unmentioned(source)).toEqual([])
})
