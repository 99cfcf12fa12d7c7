import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { render } from './spellings.js'

// What docs/escaping.md lists as outside the promise.

test.each([
  ['<script src="{{ x }}"></script>', 'https://a.test/a.js'],
  ['<a href="https://a.test{{ x }}">', '.other.test'],
  [`<a :href="'{{ x }}'">`, 'javascript:f()'],
  ['<a ng-click="{{ x }}" _="{{ x }}">', 'f()'],
  ['<p id="vue-app">{{ x }}</p>', '{{ f() }}'],
  ['<script type="text/plain">{{ x }}</script>', 'f()'],
])('%s lets %s through', async (template, x) => {
  expect(await render(template, { x })).toBe(template.replaceAll('{{ x }}', x))
})

test.each([
  ['<p>{{ x }}</p>', 'a\rb\0', 'a\nb'],
  ['<textarea>{{ x }}</textarea>', 'a\r\nb\0', 'a\nb\ufffd'],
  ['<script>{{ x }}</script>', '\r\0', JSON.stringify('\r\0')],
  ['<p><!--{{ x }}--></p>', '&', '&amp;'],
])('%s with %j is read as %j', async (template, x, read) => {
  const [node] = parseFragment(await render(template, { x })).childNodes[0].childNodes
  expect(node.value ?? node.data).toBe(read)
})
