import { expect, test } from 'vitest'
import { DOC_PAGES, readPage } from './support/docs.js'

const INDEX = 'docs/README.md'

test('the index lists every page of the manual once', () => {
  const listed = [...readPage(INDEX).text.matchAll(/\]\(([\w-]+\.md)\)/g)].map(([, name]) => `docs/${name}`)
  const pages = DOC_PAGES.filter((page) => page.startsWith('docs/') && page !== INDEX)
  expect(listed.sort()).toEqual(pages.sort())
})
