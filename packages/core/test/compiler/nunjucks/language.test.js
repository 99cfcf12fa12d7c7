import { describe, test } from 'vitest'
import { expectSame } from './oracle.js'

const data = () => ({
  ...{ a: 1, b: 2, zero: 0, s: 'a<b', nil: null, x: 'X', parent: 'base', at: new Date(0) },
  ...{ xs: [1, 2, 3], pairs: Object.entries({ c: 1, d: 2 }), o: { a: 1, b: '<' }, set: new Set([4, 5]) },
  map: new Map(Object.entries({ k: 1, j: 2 })),
  generated: [1, 2].values(),
  show: (...args) => JSON.stringify(args),
})

const FILES = {
  base: 'B[{% block a %}base{{ x }}{% endblock %}|{% block b %}b{% endblock %}]{{ x }}',
  middle: '{% extends "base" %}{% set x = "middle" %}{% block a %}({{ super() }}){% endblock %}',
  setting:
    '{% set x = 1 %}{% macro m() %}{{ x }}{% endmacro %}{% block a %}{% endblock %}{% set x = 2 %}{% block b %}{% endblock %}',
  looping: '{% for i in xs %}{% set y = i %}{% block a %}{% endblock %}{% endfor %}',
  shows: '{{ x }}{{ i }}{{ loop.index }}',
  sets: '{% set x = "own" %}{{ x }}',
  calls: '{{ caller() }}',
  lib: `text{% set v = "V" %}{% set _hidden = 1 %}{% macro m(p) %}{{ p }}{{ x }}{{ v }}{% endmacro %}
    {% macro twice() %}{{ m(1) }}{{ m(2) }}{% endmacro %}{% macro wrap() %}[{{ caller() }}]{% endmacro %}`,
}

/** Each line of `cases` is a template. */
function agree(name, cases, options) {
  const sources = Array.isArray(cases) ? cases : cases.trim().split(/\n\s*/)
  describe(name, () => test.each(sources)('%j', (page) => expectSame({ ...FILES, page }, data, options)))
}

agree(
  'literals and look-ups',
  String.raw`
  {{ 1. }} {{ 010 }} {{ 100000000000000000000000 }} {{ 0.1 + 0.2 }} {{ true }} {{ none }} {{ null }} {{ 'a\'b\n\x' }}
  {{ {a: 1}.a }} {{ {"a-b": [1, 2]}["a-b"][1] }} {{ "abc".length }} {{ "abc"[1] }} {{ (1).toFixed(1) }} {{ "}}" }}
  {{ o["a"] }} {{ o . a }} {{ xs[-1] }} {{ missing.a.b }} {{ nil.a }} {{ o.items }} {{ {"@id": 1}.@id }}
  {{ xs }} {{ o }} {{ map }} {{ map.size }} {{ map.get("k") }} {{ map["k"] }} {{ at }} {{ [at] }}
  {{ o.toString() }} {{ o.valueOf().a }} {{ o.hasOwnProperty("a") }} {{ s.split("<").join("-").toUpperCase() }}
  {{ r/a/g }} {{ r/a\/b/.test("a/b") }} {{ "aA".replace(r/a/gi, "x") }} {{ s | replace(r/(a)/, "$1$1") }}
  {% set r = 4 %}{{ r / 2 }} {% set in = 1 %}{{ in }} {{ {not: 1, if: 2}.if }} {{ café }}{{ $a }}`,
)

agree(
  'operators',
  `
  {{ 1 + 2 * 3 }} {{ 7 // -2 }} {{ 2 * 7 // 2 }} {{ 7 % 4 // 2 }} {{ -a ** 2 }} {{ 2 ** 3 ** 2 }} {{ 1 / 0 }} {{ +"2" }}
  {{ 1 + 2 ~ 3 }} {{ 1 ~ 2 + 3 }} {{ 1 ~ 2 * 3 }} {{ 1 ~ 5 - 2 }} {{ missing ~ nil }} {{ xs ~ o }}
  {{ 3 > 2 > 1 }} {{ 1 == 2 < 3 }} {{ "1" == a }} {{ "1" === a }} {{ nil == missing }} {{ nil !== missing }}
  {{ not a == b }} {{ not (a == b) }} {{ not zero + 1 }} {{ not a in xs }} {{ not a is odd }} {{ a and not zero or b }}
  {{ a in xs }} {{ "a" in o }} {{ "<" in s }} {{ 5 not in xs }} {{ zero or "else" }} {{ a and "then" }}
  {{ 1 if zero }}|{{ (1 if zero) is defined }}|{{ 1 if a is odd else 2 }}|{{ xs | first + 1 }}|{{ -a | abs }}
  {% if [] %}a{% endif %}{% if {} %}b{% endif %}{% if "0" %}c{% endif %}{% if 0 / 0 %}d{% endif %}
  {{ nil is none }} {{ missing is undefined }} {{ a is not even }} {{ 6 is divisibleby(3) }} {{ a is sameas(1) }}
  {{ (a, b) + 1 }}{% set l = [] %}{% for i in xs %}{% set l = (l.push(i * 2), l) %}{% endfor %}{{ l }}
  {{ o | dump == o | dump }} {% set q = s | urlencode %}{{ q === "a%3Cb" }} {{ "yes" if "" | urlencode }}
  {% switch s | urlencode %}{% case "a%3Cb" %}found{% endswitch %}
  {{ (s | safe) + "<" }} {{ (s | safe).length }} {{ (s | safe).val }} {{ "yes" if "" | safe }} {{ s | safe === s }}`,
)

agree(
  'functions',
  `
  {{ show(1, k=2) }} {{ show(k=1, 2) }} {{ show("data-k"=1) }} {{ show(k=1, k=2) }} {{ show.length }}
  {{ range(3) }} {{ range(1, 6, 2) }} {% set j = joiner() %}{{ j() }}{{ j() }}
  {% set c = cycler(1, 2) %}{{ c.next() }}{{ c.next() }}{{ c.current }}{{ c.reset() }}{{ c.next() }}
  {{ missing | default("d", boolean=true) }} {{ xs | sort(reverse=true) }} {{ "f" | int(base=16) }}`,
)

agree(
  'conditions and captured text',
  `
  {% if zero %}a{% elseif nil %}b{% elif a %}c{% else %}d{% endif %}{%if(a)%}e{%endif%}{% ifAsync a %}f{% endif %}
  {% for i in [1, 2, 3, "1"] %}{% switch i %}{% case 1 %}a{% case 2 %}{% case 3 %}b{% default %}c{% endswitch %}{% endfor %}
  {% set q %}<b>{{ s }}{% set y = 1 %}{% endset %}{{ q }} {{ q | safe }} {{ y }} {% set x %}[{{ x }}]{% endset %}{{ x }}
  {% filter upper %}<b>{{ s }}{% endfilter %} {% filter replace("a", "b") %}a{% endfilter %} {% filter safe %}<b>{% endfilter %}
  {% raw %}{{ a }}{% raw %}{% endraw %}{% endraw %}{% verbatim %}{% x %}{% endverbatim %}{# {{ #}`,
)

agree(
  'loops',
  `
  {% for i in xs %}{{ loop | dump }}{% endfor %}
  {% for k, v in o %}{{ k }}{{ v }}{{ loop.last }}{{ loop.length }}{% endfor %}{% for k in o %}{{ k }}{% else %}none{% endfor %}
  {% for k, v, w in pairs %}{{ k }}{{ v }}{{ w }}{% endfor %}{% for k, v in xs %}[{{ k }}]{% endfor %}{% for k, v in s %}{{ v }}{% endfor %}
  {% for i in map %}{{ i }}{% endfor %}{% for k, v in map %}{{ v }}{% endfor %}{% for i in set %}{{ loop.revindex }}{% endfor %}
  {% for i in generated %}{{ i }}{{ loop.length }}{% endfor %}{% for c in "a😀" %}{{ loop.index }}{% endfor %}
  {% for i in 5 %}a{% else %}b{% endfor %}{% for i in missing %}a{% else %}b{% endfor %}{% for k, v in {} %}a{% else %}b{% endfor %}
  {% for i in xs %}{% set outer = loop %}{% for j in [1] %}{{ outer.index }}{{ loop.index }}{% endfor %}{% endfor %}
  {% set queue = [1] %}{% for i in queue %}{{ i }}{% if i < 3 %}{% set _ = queue.push(i + 1) %}{% endif %}{% endfor %}
  {% asyncEach i in xs %}{{ loop.index }}{% endeach %}{% asyncAll k, v in o %}{{ v }}{% endall %}`,
)

agree(
  'scopes',
  `
  {% set a, b = 5 %}{{ a }}{{ b }}{% if a %}{% set y = 1 %}{% endif %}{{ y }}
  {% for i in xs %}{{ x }}{{ y }}{% set x = i %}{% set y = i %}{% endfor %}{{ x }}{{ y }}
  {% set total = 0 %}{% for i in xs %}{% set total = total + i %}{% endfor %}{{ total }}
  {% set y = 0 %}{% block a %}{% set y = 5 %}{{ y }}{% endblock %}{{ y }}
  {% extends "base" %}{% set n = 0 %}{% block a %}{% for i in xs %}{% set n = n + i %}{% endfor %}{{ n }}{% endblock %}{% block b %}{{ n }}{% endblock %}
  {% set y = 1 %}{% macro m() %}{{ y }}{% set y = 3 %}{{ y }}{% endmacro %}{% set y = 2 %}{{ m() }}{{ y }}
  {% macro m() %}{{ i }}{{ loop.index }}{% endmacro %}{% for i in xs %}{{ m() }}{% endfor %}
  {% set x = 1 %}{% include "sets" %}{{ x }}{% for i in xs %}{% include "shows" %}{% endfor %}
  {% from "lib" import wrap %}{% set y = 1 %}{% call wrap() %}{% set y = y + 1 %}{{ y }}{% endcall %}{{ y }}
  {% block a %}{% from "lib" import m %}{% macro own() %}own{% endmacro %}{% endblock %}{% block b %}{{ m(1) }}{{ own() }}{% endblock %}
  {% block a %}{{ o.a }}{% endblock %}{% block b %}{% import "lib" as o %}{{ o.m(1) }}{% endblock %}
  {% extends "base" %}{% block a %}{% import "lib" as lib %}{% endblock %}{% block b %}{{ lib.m(1) }}{% endblock %}`,
)

agree(
  'macros',
  `
  {% macro m(x, q=2) %}{{ x }}{{ q }}|{% endmacro %}{{ m() }}{{ m(1, none) }}{{ m(q=5) }}{{ m(1, 3, q=4) }}{{ m(q=1, 7) }}{{ m(1, 3, 5, z=1) }}
  {% macro m(q=2, p) %}{{ p }}{{ q }}{% endmacro %}{{ m(1) }}{% macro n(p, q=p, x=x) %}{{ q }}{{ x }}{% endmacro %}{{ n(1) }}
  {% macro m(n) %}{{ n }}{{ m(n - 1) if n }}{% endmacro %}{{ m(3) }}
  {% macro m() %}{{ n() }}{% endmacro %}{% macro n() %}a{% endmacro %}{{ m() }}{% macro n() %}b{% endmacro %}{{ n() }}
  {% macro m() %}<i>{% endmacro %}{{ m() ~ "<" }} {{ m() | trim }} {{ m() | upper }} {{ m().length }} {{ m() is escaped }}
  {% macro m() %}a{% endmacro %}{% set n = m %}{{ n() }}{{ [m][0]() }} {{ m is callable }} {{ m is mapping }}
  {% macro m() %}{{ caller(1, 2) }}{{ caller(q=5) }}{{ caller() | length }}{% endmacro %}{% call(p, q=3) m() %}{{ p }}{{ q }}{% endcall %}
  {% macro m() %}{{ caller() if caller else "none" }}{% endmacro %}{{ m() }}{% call m() %} {% endcall %}
  {% macro m(caller) %}{{ caller() }}{% endmacro %}{% call m() %}a{% endcall %}
  {% macro m(caller) %}{{ caller.a }}{% endmacro %}{{ m(o) }}{{ m(caller=o) }}
  {% macro m() %}{% include "calls" %}{% endmacro %}{% call m() %}{{ s }}{% endcall %}
  {% from "lib" import wrap %}{% macro m(p) %}{% call wrap() %}{{ p }}{{ caller() }}{% endcall %}{% endmacro %}{% call m(1) %}a{% endcall %}`,
)

agree(
  'other files',
  `
  {% import "lib" as lib %}{{ lib.m(1) }}{{ lib.v }}{{ lib._hidden }}{{ lib.twice() }}{% call lib.wrap() %}a{% endcall %}
  {% set x = 5 %}{% import "li" + "b" as lib with context %}{{ lib["m"](1) }}
  {% from "lib" import m as other, v without context %}{{ other() }}{{ v }}
  {% include "gone" ignore missing %}{% include "sho" + "ws" %}{% include "middle" %}
  {% if zero %}{% include "gone" %}{% endif %}{% macro unused() %}{% include "gone" %}{% endmacro %}ok
  before{{ a }}{% extends "base" %}after{% block a %}{{ super() }}{% endblock a %}
  {% extends "middle" %}{% set x = "child" %}{% block a %}{{ x }}{{ super() }}{{ super() | upper }}{% endblock %}
  {% extends "base" %}{% block a %}{% set x = 1 %}{{ super() }}{% for x in xs %}{{ super() }}{{ super() ~ x }}{% endfor %}{% endblock %}
  {% extends "setting" %}{% block a %}{{ x }}{{ m() }}{% endblock %}{% block b %}{{ x }}{{ m() }}{% endblock %}
  {% extends "looping" %}{% block a %}{{ i }}{{ y }}{{ loop.index }}{% endblock %}
  {% extends "base" %}{% if zero %}{% block a %}{% block b %}inner{% endblock %}{% endblock %}{% endif %}
  {% extends parent %}{% set parent = "middle" %}{% block a %}a{% endblock %}
  {% if a %}{% set x = 1 %}{% extends "base" %}{% else %}{% extends "middle" %}{% endif %}{% block a %}a{% endblock %}`,
)

agree(
  'a string literal, in any place',
  `
  <script>f([{% for i in xs %}{{ i }}{{ "," if not loop.last }}{% endfor %}], {{ "true" if a else "false" }}, {{ nil or "null" }})</script>
  <input{{ " " }}checked{{ " " }}required{{ " disabled" if a }} {{ 'title="a"' if a }}>
  <a href="{{ missing or 'javascript:void(0)' }}" style="{{ 'color: red; top: 0' if a }}"><!-- {{ "a-" }}b -->`,
)

const LINES = [
  'a {{-a}} {{- a -}} {{ a-}} b {#- c -#} c',
  '  {# c #}\n  {{ a }}\n  {% if a %}\r\n\tb\r\n  {% endif %}\n\nc {% if a %} {% endif %}\n',
  '{% set q -%}\n a {%- endset -%} [{{ q }}]',
  ' {% raw -%}\n a \n {% endraw %}\n b',
]
for (const trimBlocks of [false, true]) {
  for (const lstripBlocks of [false, true])
    agree(`white space, with trimBlocks ${trimBlocks} and lstripBlocks ${lstripBlocks}`, LINES, {
      trimBlocks,
      lstripBlocks,
    })
}
