import { expect, test } from 'vitest'
import { expectSame, failure } from './oracle.js'

const FILES = {
  base: '<main>{{ title }}{% block a %}base{% endblock %}</main>',
  other: '<aside>{% block a %}other{% endblock %}</aside>',
  maybe: 'before{% if y %}{% extends "base" %}{% endif %}{% block a %}maybe{% endblock %}after',
}

const PAGES = [
  'a{% if x %}{% extends "base" %}{% endif %}b{% block a %}{{ x }}{% endblock %}c{{ y }}',
  '{% set title = "T" %}{% if x %}{% extends "base" %}{% else %}bare{% endif %}{% block a %}{{ title }}{% endblock %}',
  '{% if x %}{% extends "base" %}{% elif y %}{% extends "other" %}{% endif %}{% block a %}A{% endblock %}',
  '{% if x %}{% if y %}{% extends "base" %}{% endif %}in{% endif %}{% block a %}A{% endblock %}',
  '{% if x %}{% extends "base" %}{% endif %}{% if not x and y %}{% extends "other" %}{% endif %}{% block a %}A{% endblock %}',
  '{% extends "maybe" %}{% block a %}[{{ super() }}]{% endblock %}',
  '{% if x %}{% extends "maybe" %}{% endif %}own{% block a %}A{% endblock %}',
  '<p>{% include "maybe" %}</p>',
]

test.each(PAGES)('%s has a parent only where its "extends" runs', async (page) => {
  for (const x of [false, true]) {
    for (const y of [false, true]) await expectSame({ ...FILES, page }, () => ({ x, y }))
  }
})

test('data cannot take away a parent that is not optional', async () => {
  expect((await failure('{% extends name %}', { name: '\0' })).code).toBe('template-not-found')
})
