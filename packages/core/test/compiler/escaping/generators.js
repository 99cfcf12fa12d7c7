import fc from 'fast-check'

const PIECES = [
  ...`< > & " ' \` \\ / = - -- ! ] ; : , ? # % $ { } ( ) * + . @ a b 1 é 😀 \u2028 \xa0`.split(' '),
  ...[' ', '\t', '\n', '\f', '\x01'],
  ...'</script> </style> </title> </textarea> <!-- --> --!> ]]> <script> <b> /script /title script amp; lt #39; quot; copy'.split(
    ' ',
  ),
  ...'javascript: java script: javascript https: http data: text/html, vbscript: &colon; %27 27 url( /* */ //'.split(
    ' ',
  ),
  ...[' onclick=ran() ', "');ran('", '");ran("', '{ran()}', ';ran();', '+ran()+'],
]

/** Text made of what has a meaning somewhere in a page. The HTML parser itself changes CR and NUL, so they are left out. */
export const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''))

export const values = fc.record({ a: awkward, b: awkward, c: awkward })

/** The data that the generated branches and loops read. */
export const switches = fc.record({ p: fc.boolean(), q: fc.boolean(), n: fc.nat(2) })

/**
 * Template content made of `texts`, prints, branches and loops, as its `source` and a function `read` that gives the
 * string it stands for. A text is a string, or a pair of how it is written and what it means.
 */
export function content(texts) {
  const text = fc.constantFrom(...texts).map((given) => {
    const [source, meaning] = Array.isArray(given) ? given : [given, given]
    return { source, read: () => meaning }
  })
  const value = fc.constantFrom('a', 'b', 'c').map((name) => ({
    source: `{= ${name} =}`,
    read: (data) => data[name],
  }))
  return nested(fc.oneof(text, value))
}

/** Sequences of `leaf`, in branches and loops. */
export function nested(leaf, join = (parts) => parts.join('')) {
  const sequenceOf = (item) =>
    fc.array(item, { maxLength: 4 }).map((items) => ({
      source: items.map(({ source }) => source).join(''),
      read: (data) => join(items.map(({ read }) => read(data))),
    }))
  const around = (body) =>
    fc.oneof(
      { weight: 4, arbitrary: leaf },
      fc.tuple(fc.constantFrom('p', 'q'), body, body).map(([test, yes, no]) => ({
        source: `{> if ${test} <}${yes.source}{> else <}${no.source}{> /if <}`,
        read: (data) => (data[test] ? yes : no).read(data),
      })),
      body.map(({ source, read }) => ({
        source: `{> do n times <}${source}{> /do <}`,
        read: (data) => join(Array.from({ length: data.n }, () => read(data))),
      })),
    )
  return sequenceOf(around(sequenceOf(around(sequenceOf(leaf)))))
}

/** Pieces of markup that open and close places, in any order. */
export const SOUP = [
  ...'<p> </p> <b> <br/> <svg> </svg> <pre> <title> </title> <textarea> </textarea> <style> </style> <script> </script>'.split(
    ' ',
  ),
  ...'<!-- --> -- - ! <![CDATA[ ]]> <!z > /> " \' ` = & $ {z \\ / * z url( )'.split(' '),
  ...[
    ' ',
    '\n',
    '${ ',
    '< ',
    '<a z="',
    "<a z='",
    '<a z=',
    '<a href="',
    '<a href=',
    '<a onclick="',
    '<a style="',
    '">',
    "'>",
  ],
  ...[
    '<script>"',
    '<script>"<',
    '<title></',
    '<title></title',
    '<script type="text/z">',
    '<!--[if z]>',
    '<![endif]-->',
    '<a x-data="{ ',
    '<a hx-trigger="z[',
    '<meta http-equiv="refresh" content="',
    '<set values="',
    '<style>@media ',
    '<iframe srcdoc="',
    '</iframe>',
  ],
]
