import fc from 'fast-check'
import { parse, serialize } from 'parse5'
import ejs from 'strana/ejs'
import { expect, test } from 'vitest'
import { built, fuzz, NO_TIME_LIMIT, pick, several } from '../../core/test/support/fuzzing.js'
import { collectWarnings } from '../../core/test/support/warnings.js'
import { ORACLES } from './support.js'

const numeral = fc.constantFrom(0, 3, -1, 2.5, '3', '10')
const word = pick('red a-b x_1 Ünï')
const anything = fc.oneof(
  numeral,
  word,
  fc.constantFrom(null, undefined, '', true, false, [], [1, 2], {}, new Date(0), `Tom & "Jerry's" <b>`, 'two words'),
)
const data = fc.record(
  {
    a: anything,
    b: anything,
    n: numeral,
    w: word,
    list: fc.array(anything, { maxLength: 3 }),
    user: fc.option(fc.record({ name: anything })),
  },
  { noNullPrototype: true },
)

const value = fc.constantFrom(
  'a',
  'b',
  'n + 1',
  'list',
  'locals.absent',
  'user?.name',
  'a || b',
  "a ? 'yes' : b",
  'w.length',
)
const condition = fc.constantFrom(
  'a',
  '!b',
  'list',
  'list.length',
  'n > 2',
  'n == 3',
  "typeof a !== 'undefined'",
  'user',
  'locals.absent',
)
const print = built`<%= ${value} ${pick('%> %> -%> _%>')}`

/** Control flow of every kind around `body`. */
const around = (body) =>
  fc.oneof(
    built`<% if (${condition}) { %>${body}<% } %>`,
    built`<%_ if (${condition}) { -%>${body}<% } else if (${condition}) { %>${body}<% } else { %>${body}<% } _%>`,
    built`<% list.forEach((a, i) => { if (${condition}) return %>${body}<% }) %>`,
    built`<% list.map(function (b) { %>${body}<% }) // done %>`,
    built`<% for (const a of list) { %>${body}<% if (${condition}) ${pick('break continue')} %>${body}<% } %>`,
    built`<% for (let i = 1; i <= Math.min(n, 2); i++) { %>${body}<% } %>`,
    built`<% for (var key in user) { %>${body}<% } %>`,
    built`<% switch (n) { case 3: %>${body}<% case '3': %>${body}<% break; default: %>${body}<% } %>`,
    built`<% try { %>${body}<% user.name %>${body}<% } catch { %>${body}<% } %>`,
    built`<% { const part = (a) => { %>${body}<% }; part(b); part(1) } %>`,
    built`<% (() => { %>${body}<% if (${condition}) return %>${body}<% })() %>`,
  )

const within = (piece) => several(fc.oneof(piece, piece, around(several(piece, 2))), 3)
const inText = within(fc.oneof(print, pick('x . ,'), fc.constant("<%- include('word') %>")))
const inUrl = within(fc.constantFrom('/p', '/<%= w %>', '?q=<%= encodeURIComponent(a) %>', '&n=<%= n %>', '#<%= a %>'))
const attributes = within(
  fc.oneof(
    built` title="${inText}"`,
    built` data-x='${print}'`,
    built` href="/x${inUrl}"`,
    built` src="${fc.constantFrom('<%= w %>', 'https://example.com/<%= w %>', '<%= w %><%= n %>')}${inUrl}"`,
    built` <%= ${condition} ? 'checked' : '' %> `,
    built` <%- ${condition} ? 'class="on"' : '' %> `,
    fc.constantFrom(
      ' width=<%= n %> ',
      ' id=row-<%= w %> ',
      ' style="width: <%= n %>px; color: <%= w %>"',
      ` onclick="f(<%= n %>, '<%= w %>')"`,
    ),
  ),
)
const statements = within(
  fc.constantFrom(
    'f(<%= n %>);',
    'f("<%= a %>");',
    "f('<%= b %>');",
    'f(<%- JSON.stringify([n, w, null]) %>);',
    'f([<%= [n, 1] %>]);',
    'f(<%= !a %>);',
  ),
)

const { markup } = fc.letrec((tie) => ({
  markup: several(
    fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        print,
        fc.constantFrom('text', '\n', '  ', '\r\n', '&amp;', '<br>', '<%# note %>', '<%% %>', '<%- w %>'),
      ),
      around(tie('markup')),
      built`<div${attributes}>${tie('markup')}</div>`,
      built`<script>${statements}</script>`,
      built`<textarea>.${inText}</textarea>`,
      built`<!-- <%= w %> -->`,
      fc.constantFrom('<style>p { margin: <%= n %>em }</style>', '<% var b = a %>', '<% n = Number(n) %>'),
      built`<%- include(${fc.constantFrom("'part'", "'pa' + 'rt'")}${fc.constantFrom('', ', { a: b }', ', { list: [] }')}) %>`,
    ),
    4,
  ),
}))

test(
  "generated templates give EJS's page on harmless data",
  async () => {
    const warnings = collectWarnings()
    await fuzz(markup, markup, fc.array(data, { minLength: 3, maxLength: 3 }), async (page, part, inputs) => {
      const files = { part: `.${part.replaceAll("include('pa", "String('pa")}`, word: '<%= w %>' }
      const includer = (name) => ({ template: files[name] })
      // The two versions differ only in whether a partial sees assignments.
      for (const [oracle, options] of [
        [ORACLES[3], { includer }],
        [ORACLES[7], { includer, unsafePrototypeLocals: false }],
      ]) {
        const [ours, theirs] = [ejs, oracle].map((engine) => engine.compile(page, options))
        for (const input of inputs) {
          const [actual, expected] = [ours({ ...input }), theirs({ ...input })]
          // An unquoted attribute gains quotes. Nothing else may change a byte.
          if (/(?:width|id)=(?:row-)?<%/.test(page + part))
            expect(serialize(parse(actual))).toBe(serialize(parse(expected)))
          else expect(actual).toBe(expected)
        }
      }
    })
    expect(warnings).toEqual([])
  },
  NO_TIME_LIMIT,
)
