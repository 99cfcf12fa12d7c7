// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import { expect, test } from 'vitest'
import { render } from './spellings.js'

/** Templates as people write them. `{{ w }}` prints a word and `{{ n }}` a number, and `{{ js }}` stands in code. */
const TEMPLATES = [
  '<!DOCTYPE html><html lang="{{ w }}"><head><meta charset=utf-8><title>{{ w }} | Shop</title></head>',
  '<meta name="description" content="{{ w }}"><link rel="canonical" href="https://a.test/{{ w }}/">',
  '<meta http-equiv="refresh" content="{{ n }}; url=/{{ w }}">',
  '<link rel="stylesheet" href="{{ w }}/a.css?v={{ n }}"><script src="{{ w }}.js" nonce="{{ w }}" defer></script>',
  '<a {% if on %}class="on"{% endif %}>{{ w }}</a>',
  '<a{% if on %} class="on"{% endif %}{% if on %} id="{{ w }}"{% endif %} href="/{{ w }}">',
  '<div class="a{% if on %} b{% endif %} {% for i in two %}c-{{ n }} {% endfor %}">',
  '<a href="/p{% if on %}?q={{ w }}{% endif %}">{{ w }}</a>',
  '<a href="?{% for i in two %}{{ w }}={{ w }}&{% endfor %}page={{ n }}">',
  '<a href="?{% if on %}q={{ w }}&amp;{% endif %}page={{ n }}#{{ w }}">',
  '<a href="{% if on %}{{ w }}{% else %}#{% endif %}">',
  '<a href="{% if on %}https{% else %}http{% endif %}://{{ w }}/{% for i in two %}{{ w }}/{% endfor %}">',
  '<a href="mailto:{{ w }}?subject={{ w }}">m</a> <a href="tel:{{ n }}">t</a> <a href="whatsapp://send?text={{ w }}">',
  '<a href="javascript:void(0)" onclick="open({{ n }}); return false">{{ w }}</a>',
  `<a href="javascript:show('{{ w }}', {{ n }})">`,
  '<input type="checkbox" {% if on %}checked{% endif %} {% if on %}disabled{% endif %} value="{{ w }}"/>',
  `<input${'{% if on %} required{% endif %}'.repeat(30)} name="{{ w }}">`,
  `<input ${[...'abcdefghijkl'].map((name) => `{% if on %}${name}{% endif %}`).join('')}>{{ w }}`,
  '<input {% for i in two %}{% if on %}checked{% else %}disabled{% endif %}{% endfor %}>{{ w }}',
  '<option value="{{ n }}"{% if on %} selected{% endif %}>{{ w }}</option>',
  '<div {% for i in two %}data-{{ w }}="{{ w }}" {% endfor %}>',
  '<input{% for i in two %} {{ w }}{% if on %}="{{ w }}"{% endif %}{% endfor %}>',
  '<{% if on %}a href="{{ w }}"{% else %}span{% endif %} class="b">{{ w }}</{% if on %}a{% else %}span{% endif %}>',
  '{% if on %}<a href="/"{% else %}<button type="button"{% endif %} title="{{ w }}">',
  '{% if on %}<strong>{% endif %}{{ w }}{% if on %}</strong>{% endif %}',
  '<{% if on %}pre{% else %}div{% endif %}>{{ w }}',
  '<h{{ n }} id="{{ w }}">{{ w }}</h{{ n }}>',
  '<td class={% if on %}odd{% else %}even{% endif %}>{{ w }}</td>',
  '<p>1 < 2 && 3 > 2, <3, R&D, it\'s "{{ w }}" &copy; {{ n }}&nbsp;{{ w }} &#{{ n }};</p>',
  '<textarea name="a" {% if on %}readonly{% endif %}>{% if on %}{{ w }}{% endif %}</textarea>',
  '<pre>{% for i in two %}{{ w }}\n{% endfor %}</pre>',
  '<img src="data:image/png;base64,{{ w }}" srcset="{{ w }} 1x, /{{ w }}@2x.png 2x" sizes="(width < {{ n }}px) 9vw">',
  '<source srcset="{% for i in two %}{{ w }}?w={{ n }} {{ n }}w{% if on %}, {% endif %}{% endfor %}">',
  '<img srcset="https://a.test/w_{{ n }},h_{{ n }}/{{ w }}.jpg {{ n }}w">',
  '<noscript><img src="/p?id={{ n }}"></noscript><iframe src="https://a.test/{{ w }}">No frames</iframe>{{ w }}',
  '<template id="row"><tr><td>{{ w }}</td></tr></template>',
  '<!-- build {{ w }} --><!----><!-- a -- b <a href=" -->{{ w }}',
  '<script>const a = {{ js }}, b = "{{ w }}", c = \'{{ w }}\', d = `{{ w }}`</script>',
  '<script>a.replace(/["\'`]/g, "").split(/\\//); f({{ js }})</script>',
  '<script>a = b / 2 / c[0] / (d) / 1. / e++ / f.in; g("{{ w }}", {{ js }})</script>',
  '<script>function a(s) { return /^[/"]+$/.test(s) ? {{ js }} : typeof /\'/ }</script>',
  '<script>if (f(a)) /"/.exec(b)\n{}\n/\'/.exec({{ js }})</script>',
  "<script>\n// don't\n/* it's \"odd\" */\nf('https://a.test/{{ w }}', {{ js }}) // isn't\n</script>",
  '<script>a = `<li class="${b ? `c${d({ e: {{ js }} })}` : "}"}">${{ n }} {{ w }}</li>`; f({{ js }})</script>',
  '<script>a = [{% for i in two %}{ b: "{{ w }}", c: {{ js }} }{% if on %},{% endif %}{% endfor %}]</script>',
  '<script>{% if on %}if (a) { {% endif %}f({{ js }}){% if on %} }{% endif %}</script>',
  '<script>a = {% if on %}{{ js }}{% else %}null{% endif %}; b = {{ n }} / {{ n }} - {{ n }}</script>',
  '<script>for (let i = 0; i<{{ n }}; i++) a_{{ n }}.push(i<b, i-->0)</script>',
  '<script>document.write("<script src=\'{{ w }}.js\'><\\/script>"); f({{ js }})</script>{{ w }}',
  '<script>a = "b\\\r\n{{ w }}"; f({{ js }})</script>',
  '<script type="text/javascript">\n<!--\nf("{{ w }}", {{ js }})\n//-->\n</script>{{ w }}',
  '<script>\n//<![CDATA[\nf({{ js }})\n//]]>\n</script>',
  '<script {% if on %}type="module"{% else %}defer{% endif %}>import a from "/{{ w }}.js"; a({{ js }})</script>',
  '<script type="text/babel">const a = <b c={d}>e</b>; f({{ js }})</script>',
  "<script>(function(w,d){w[d]=w[d]||[];j.src='//a.test/g.js?id='+i+(l!='a'?'&l='+l:'')})(window,'{{ w }}')</script>",
  '<script type="application/ld+json">{"@context": "https://schema.org", "name": "{{ w }}", "a": {{ js }} }</script>',
  '<script type="importmap">{"imports": {"a": "/{{ w }}.js"}}</script>',
  '<script type="text/x-template"><p :a="b">it\'s {{ w }} // {{ w }}</p></script>',
  '<style>:root { --a: {{ w }}; --b: {{ n }}px } .c-{{ w }} > a::after { content: "{{ w }}" } /* it\'s {{ w }} */</style>',
  '<style>@import url(//a.test/css?family={{ w }}); @media (min-width: {{ n }}em) { a { top: calc({{ n }}px*2) } }</style>',
  '<style>{% for i in two %}.a{{ n }} { b: url("/{{ w }}.png"); aspect-ratio: {{ n }}/{{ n }} }{% endfor %}</style>',
  `<div style="width: {{ n }}%;{% if on %} background: url('{{ w }}');{% endif %} font-family: '{{ w }}'">`,
  '<svg viewBox="0 0 {{ n }} {{ n }}"><title>{{ w }}</title><path d="M{{ n }} 0z"/><use xlink:href="#{{ w }}"/></svg>',
  '<svg><style>.a { fill: {{ w }} }</style><title/><text>{{ w }}</text></svg><textarea>{{ w }}</textarea>',
  '{% if on %}<svg><g>{% endif %}{{ w }}{% if on %}</g></svg>{% endif %}<textarea>{{ w }}</textarea>',
  '<svg><foreignObject><p>{{ w }}</p></foreignObject></svg><math><mi>{{ w }}</mi></math>',
  `<div x-data="{ open: false, n: {{ n }}, s: '{{ w }}' }" @click.away="open = n > 1" :class="{ 'a': n < {{ n }} }">`,
  `<template x-for="i in {{ n }}" :key="i"><p x-text="\`\${i} {{ w }}\`" x-transition.duration.{{ n }}ms></template>`,
  `<button hx-post="/a/{{ n }}" hx-target="#b-{{ n }}" hx-vals='{"c": "{{ w }}"}' hx-on::after-request="f({{ n }})">`,
  `<input hx-get="{{ w }}?q={{ w }}" hx-trigger="keyup delay:{{ n }}ms" hx-headers='js:{a: "{{ w }}"}'>`,
  `<form onsubmit="return confirm('Delete &quot;{{ w }}&quot;?') && a &amp;&amp; {{ n }}">`,
  '<!--[if mso]><table width="{{ n }}"><tr><td><v:rect href="{{ w }}"><![endif]-->{{ w }}',
  '<!--[if !mso]><!--><a href="{{ w }}">{{ w }}</a><!--<![endif]--><![if !IE]>{{ w }}<![endif]>',
  '<table background="{{ w }}" bgcolor="#{{ w }}" cellpadding=0><o:p>{{ w }}</o:p></table>',
  '<?xml version="1.0" encoding="{{ w }}"?><rss><title>{{ w }}</title><link>https://a.test/{{ w }}</link></rss>',
  '<?xml version="1.0"?><item><description><![CDATA[<p>{{ w }}</p>]]></description><title/>{{ w }}</item>',
  '<feed><title type="html"><![CDATA[{{ w }}]]></title><link href="{{ w }}"/><summary>{{ w }}</summary></feed>',
  '<?xml version="1.0"?><urlset>{% for i in two %}<url><loc>{{ w }}</loc></url>{% endfor %}</urlset>',
]

function expected(template, on) {
  return template
    .replace(/\{% if on %\}(.*?)(?:\{% else %\}(.*?))?\{% endif %\}/gs, (_, yes, no = '') => (on ? yes : no))
    .replace(/\{% for i in two %\}(.*?)\{% endfor %\}/gs, '$1$1')
    .replaceAll('{{ w }}', 'word')
    .replaceAll('{{ js }}', '"word"')
    .replaceAll('{{ n }}', '3')
}

test.each(TEMPLATES)('%s', async (template) => {
  for (const on of [true, false]) {
    expect(await render(template, { on, two: [1, 2], w: 'word', js: 'word', n: 3 })).toBe(expected(template, on))
  }
})
