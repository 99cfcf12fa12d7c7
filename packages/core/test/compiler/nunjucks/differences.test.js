import { describe, expect, test } from 'vitest'
import { failure, oracleFor, render } from './oracle.js'

const data = () => ({ x: 'X', xs: [1, 2], pairs: [[1, 2]], o: { a: 1 }, s: 'a\\b', f: () => 1 })
const FILES = {
  base: '{% block a %}{% endblock %}',
  shows: '{{ x }}',
  counts: '{% for i in xs %}{% set n = n + i %}{% endfor %}',
  lib: '{% set v = "V" %}{% macro m() %}{{ y }}{% endmacro %}{% macro wrap() %}{{ caller() }}{% endmacro %}',
}

describe('a deliberate difference', () => {
  test.each([
    ['{% macro m(x=missing) %}{{ x }}{% endmacro %}{{ m() }}', 'X', ''],
    ['{% block a %}{% set x = missing %}{{ x }}{% endblock %}', 'X', ''],
    ['{% set y = missing %}{% for i in xs %}{% set y = i %}{% endfor %}{{ y }}', '', '2'],
    ['{% for i in xs %}{% macro m() %}{{ i }}{% endmacro %}{{ m() }}{% endfor %}', '', '12'],
    [
      '{% set y = 0 %}{% macro m() %}{{ y }}{% endmacro %}{% for i in xs %}{% set y = i %}{% endfor %}{{ m() }}',
      '0',
      '2',
    ],
    ['{% from "lib" import m with context %}{% set y = 1 %}{{ m() }}', '', '1'],
    ['{% macro m(x) %}{{ caller() }}{% endmacro %}{% call m(1) %}{{ x }}{% endcall %}', '1', 'X'],
    ['{% for i, x in pairs %}{% include "shows" %}{% endfor %}', 'X', '2'],
    ['{% set n = 0 %}{% include "counts" %}{{ n }}', '3', '0'],
    ['{% set v = 1 %}{% import "lib" as lib with context %}{{ v }}', 'V', '1'],
    [
      '{% from "lib" import wrap %}{% for i in xs %}{% call wrap() %}{% set i = 0 %}{% endcall %}{{ i }}{% endfor %}',
      '00',
      '12',
    ],
    ['{% set l = [1] %}{% for i in l %}{% set _ = l.push(2) if i == 1 %}{{ loop.length }}{% endfor %}', '11', '22'],
    ['{{ "toString" in o }}{{ o.constructor is defined }}', 'truetrue', 'falsefalse'],
    ['{{ "X" in x | safe }}{{ (x | safe)[0] }}', 'false', 'trueX'],
    ['{{ s }}', 'a&#92;b', 'a\\b'],
    ['{{ True }}{{ range is defined }}', 'true', 'truefalse'],
  ])('%s', async (page, theirs, ours) => {
    expect(oracleFor({ ...FILES, page }).render('page', data())).toBe(theirs)
    expect(await render({ ...FILES, page }, data)).toBe(ours)
  })
})

describe('what Nunjucks renders, and is refused at its place', () => {
  test.each([
    ['{{ xs.push(3) }}', 4, 'would change the data, which a render never does; change a copy'],
    ['{{ f }}', 4, 'a function cannot be printed'],
    ['{{ o?.a }}', 5, 'write a plain "."'],
    ['{{ 1e3 }}', 4, 'expected a value'],
    ['{% extends "base" %}{% extends "base" %}', 21, 'only one "extends"'],
    ['{% macro m() %}{% block a %}{% endblock %}{% endmacro %}', 16, 'a macro cannot hold a block'],
    ['{% macro m() %}{{ m(caller=caller) }}{% endmacro %}', 21, 'only "call" gives a macro its "caller"'],
    ['{% call f() %}{% endcall %}', 9, 'not a macro'],
    ['{% if no %}{% import "gone" as lib %}{% endif %}', 22, 'no template "gone"'],
    ['{% for k, v in { onclick: x } %}<a {{ k }}="{{ v }}">{% endfor %}', 39, 'cannot make the attribute "onclick"'],
    ['<script>// {{ x }}\n</script>', 12, 'in a comment in a script'],
  ])('%s', async (page, column, words) => {
    expect(() => oracleFor({ ...FILES, page }).render('page', data())).not.toThrow()
    const error = await failure({ ...FILES, page }, data)
    expect(error).toMatchObject({ file: 'page', line: 1, column, message: expect.stringContaining(words) })
  })
})

describe('a mistake gets advice in the terms of Nunjucks', () => {
  test.each([
    ['{{ a && b }}', 'write "and"'],
    ['{{ a ?? b }}', 'write "| default(value)"'],
    ['{{ a ? b : c }}', 'write "a if test else b"'],
    ['{{ `a` }}', 'join them with "~"'],
    ['{{ xs | join:"," }}', 'arguments stand in brackets'],
    ['{{ xs[1:] }}', 'list.slice(from, to)'],
    ['{{ xs.map(x => x) }}', 'register a filter'],
    ['{{ a is divisibleby 3 }}', 'divisibleby(3)'],
    ['{% set a | trim %}{% endset %}', 'apply the filter where'],
    ['{% set o.a = 1 %}', 'a render never changes its data'],
    ['{% if a %}{% else if b %}{% endif %}', 'write "elif"'],
    ['{% do xs.push(1) %}', 'write {% set _ = … %}'],
    ['{% markdown %}{% endmarkdown %}', "library.basicAction({ name: 'markdown' }"],
    ['{% inclde "a" %}', 'did you mean "include"'],
    ['{% if 1 %}{% include "gone" %}{% endif %}', 'no template "gone"'],
  ])('%s', async (page, words) => {
    expect((await failure(page, data)).message).toContain(words)
  })
})
