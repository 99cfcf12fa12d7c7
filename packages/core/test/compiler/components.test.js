import { describe, expect, test } from 'vitest'
import { Library } from '#core'
import { wholePage } from '../../src/compiler/variant.js'
import { engineFor, errorOf, renderAll } from '../support/render.js'

const inDjango = (source) =>
  source
    .replace(/\{> \/(\w+)/g, '{> end$1')
    .replace(/\{=|=\}|\{>|<\}|>>/g, (mark) => ({ '{=': '{{', '=}': '}}', '{>': '{%', '<}': '%}', '>>': '|' })[mark])

/** Renders in both spellings and every form. */
async function render(given, data, options) {
  const templates = typeof given === 'string' ? { page: given } : given
  const django = Object.fromEntries(Object.entries(templates).map(([name, source]) => [name, inDjango(source)]))
  const text = await renderAll(templates, data, options)
  expect(await renderAll(django, data, { ...options, syntax: 'django' })).toBe(text)
  return text
}

const messageOf = async (...args) => (await errorOf(...args)).message

function codeOf(templates) {
  const { catalog } = engineFor(templates)
  return catalog.program(catalog.named('page'), wholePage('bytes', true, 'html'), false).code
}

const TAG = '<button class="btn" {= rest>>attrs =} type="button">{= label =}</button>'
const button = `{> props label: string, ...rest <}${TAG}`
const buttonMacro = `{> macro button(label, ...rest) <}${TAG}{> /macro <}`

describe('attributes that are passed on', () => {
  const given = [
    'label="Save"',
    'class="wide"',
    'hx-post="/save"',
    '@click="open = false"',
    'disabled=busy',
    'href=url',
  ]
  const data = { busy: false, url: 'javascript:go()', name: 'button' }
  const expected =
    '<button class="btn wide" hx-post="/save" @click="open = false" href="about:invalid#blocked" type="button">Save</button>'

  test.each([
    ['a component', `{> component "button" ${given.join(' ')} /<}`],
    ['a computed component', `{> component name ${given.join(' ')} /<}`],
    ['a component with a spread', `{> component "button" ${given.join(' ')} ...{} /<}`],
    ['a macro', `${buttonMacro}{= button(${given.join(', ')}) =}`],
    ['a macro under call', `${buttonMacro}{> call button(${given.join(', ')}) /<}`],
    ["a macro's result", `${buttonMacro}{= button(${given.join(', ')})>>trim =}`],
    ['a macro in a variable', `${buttonMacro}{> set b = button <}{= b(${given.join(', ')}) =}`],
    ['two components', `{> component "outer" ${given.join(' ')} /<}`],
    ['a component and a macro', `{> component "mixed" ${given.join(' ')} /<}`],
    ['an object literal', `{> component "copying" ${given.join(' ')} /<}`],
    ["a parent's tag", `{> component "child" ${given.join(' ')} /<}`],
    ['an include', `{> component "including" ${given.join(' ')} /<}`],
  ])('through %s', async (_, page) => {
    const templates = {
      page,
      button,
      outer: '{> props ...all <}{> component "button" ...all /<}',
      mixed: `{> props label, ...all <}${buttonMacro}{= button(label, ...all) =}`,
      copying: '{> props ...all <}{> component "button" ...{...all, id: None} /<}',
      child: '{> props label <}{> extends "frame" <}',
      frame: `{> props ...rest <}${TAG}`,
      including: '{> props label, ...rest <}{> include "tag" <}',
      tag: TAG,
    }
    expect(await render(templates, data)).toBe(expected)
  })

  test.each([
    ['type="submit"', '<button class="btn" type="submit">a</button>'],
    ['type=None', '<button class="btn" type="button">a</button>'],
    ['type=nothing', '<button class="btn" type="button">a</button>'],
    ['required x-data', '<button class="btn" required x-data type="button">a</button>'],
    ['x-show=no aria-expanded=no', '<button class="btn" x-show="false" aria-expanded="false" type="button">a</button>'],
    ['onclick=code', '<button class="btn" onclick="&quot;go()&quot;" type="button">a</button>'],
    ['onclick=code>>safe', '<button class="btn" onclick="go()" type="button">a</button>'],
    ['@click="a()" if no else "b()"', '<button class="btn" @click="b()" type="button">a</button>'],
    ['@click="go()" if no else code', '<button class="btn" @click="&quot;go()&quot;" type="button">a</button>'],
    ['"(click)"="a()"', '<button class="btn" (click)="a()" type="button">a</button>'],
    ['title=code>>up :id="a" is-on=1', '<button class="btn" title="GO()" :id="a" is-on="1" type="button">a</button>'],
    ['slot="end"', '<button class="btn" slot="end" type="button">a</button>'],
  ])('%s', async (attributes, expected) => {
    for (const name of ['"button"', 'name']) {
      const page = `{> component ${name} label="a" ${attributes} /<}`
      const text = await render({ page, button }, { name: 'button', no: false, code: 'go()', nothing: null })
      // Where no attribute is passed, the space around the print may stay.
      expect(text.replace('  ', ' ')).toBe(expected)
    }
  })

  test('a declared prop stays a value', async () => {
    const link = '{> props href, onclick, ...rest <}<a href="{= href =}" onclick="{= onclick =}" {= rest>>attrs =}>'
    expect(await render({ page: '{> component "link" href="javascript:a" onclick="b()" /<}', link })).toBe(
      '<a href="about:invalid#blocked" onclick="&quot;b()&quot;">',
    )
  })

  test('literal names build no object, and hold no tag back', () => {
    const outer = '{> props ...all <}{> component "button" class=kind ...all /<}'
    const page = `${buttonMacro.replace(TAG, '<i {= rest>>attrs =}>')}{> component "outer" ${given.join(' ')} type=type /<}`
    const entry = codeOf({ page: `${page}{= button("a", id=id) =}`, outer, button }).split('return (function')[1]
    expect(entry).not.toMatch(/restOf|keywordsOf|HeldTag|CallVariables|attrs_/)
  })

  test.each(['"c"', 'name'])('are no variables of the component %s, and rest is an object', async (name) => {
    const c = '{> props a, ...rest <}{= title =}|{= rest>>json>>safe =}|{= rest.id =}'
    const page = `{> component ${name} a=1 title="own" id=7 class="a" class="b" /<}`
    expect(await render({ page, c }, { name: 'c', title: 'page' })).toBe('page|{"title":"own","id":7,"class":"a b"}|7')
  })

  test('rest may be given another value', async () => {
    const c = '{> props ...rest <}{> do 1 times <}{> set rest = {id: 2} <}{> /do <}<a {= rest>>attrs =}>'
    expect(await render({ page: '{> component "c" id=1 /<}', c })).toBe('<a id="2">')
  })

  test.each(['"button"', 'name'])('of %s may be promises', async (name) => {
    const engine = engineFor({ page: `{> component ${name} label="a" @click="go()" hx-vals=values id=id /<}`, button })
    const data = { name: 'button', values: { a: Promise.resolve(1) }, id: Promise.resolve('b') }
    expect(await engine.renderAsync('page', data)).toContain('@click="go()" hx-vals="{&quot;a&quot;:1}" id="b"')
  })

  test('a component with no rest refuses them', async () => {
    expect(await messageOf({ page: '{> component "c" hx-get="/" /<}', c: 'a' })).toContain(
      'page:1:18: this component takes no attributes, such as "hx-get"',
    )
  })
})

describe('data never becomes a handler', () => {
  const ways = [
    '{> component "button" label="a" ...query /<}',
    '{> component name label="a" ...query /<}',
    '{> component "outer" label="a" @click="go()" ...query /<}',
    '{> component "button" label="a" ...{...query} /<}',
    `${buttonMacro}{= button("a", ...query) =}`,
    `${buttonMacro}{= button(label="a", onclick="go()", ...query)>>trim =}`,
  ]
  const templates = { button, outer: '{> props ...all <}{> component "button" ...all /<}' }

  test.each(ways)('in %s', async (page) => {
    for (const key of ['onclick', 'ONCLICK', '@click', 'x-init', ':href', 'hx-on:click', 'a onclick', 'a="1"', '><b'])
      expect((await errorOf({ ...templates, page }, { name: 'button', query: { [key]: 'go()' } })).code).toBe(
        'unsafe-context',
      )
    const query = { formaction: 'javascript:go()', title: '"><b>&amp;', class: '" onclick="go()' }
    const text = await render({ ...templates, page }, { name: 'button', query })
    expect(text).toContain('class="btn &quot; onclick=&quot;go()"')
    expect(text).toContain('formaction="about:invalid#blocked" title="&quot;&gt;&lt;b&gt;&amp;amp;"')
  })

  test.each(['{onclick: rest.onclick}', 'copy(rest)', '{...rest, onclick: code}'])(
    'what the author wrote does not come through %s',
    async (object) => {
      const c = `{> props ...rest <}<a {= (${object})>>attrs =}>`
      const data = { code: 'go()', copy: (value) => JSON.parse(JSON.stringify(value)) }
      expect((await errorOf({ page: '{> component "c" onclick="go()" /<}', c }, data)).code).toBe('unsafe-context')
    },
  )

  test.each(['"c"', 'name'])("a spread into %s hides neither the request's data nor the slots", async (name) => {
    const page = `{> component ${name} ...query <}body{> /component <}`
    const data = { name: 'c', token: 'real', query: { a: 1, token: 'fake', slot: 'fake', slots: 'fake' } }
    expect(await render({ page, c: '{> props a, b = 2 <}{= a =}{= b =} {= token =} {= slot =}' }, data)).toBe(
      '12 real body',
    )
    expect(await render({ page, c: '{= a =} {= slot =}' }, data)).toBe('1 body')
  })
})

describe('a tag with attrs gets no attribute twice', () => {
  test.each([
    ['<a class="a" {= o>>attrs =} id="late">', '<a class="a b" id="1" style="top: 0">'],
    ["<a ID=first style='left: 0;' {= o>>attrs =}/>", '<a ID=first style="left: 0; top: 0" class="b" />'],
    ['<a {= o>>attrs =} {= {class: "c"}>>attrs =}>', '<a class="b c" id="1" style="top: 0">'],
    ['<a {= {id: 1, ID: 2}>>attrs =}>', '<a id="1">'],
    ['{> set all = o>>attrs <}<a class="a" {= all =}>', '<a class="a b" id="1" style="top: 0">'],
    ['{> if o <}<a class="a"{> else <}<b{> /if <} {= o>>attrs =}>c', '<a class="a b" id="1" style="top: 0">c'],
    ['<a {> for c in "xy" <}{= {class: c}>>attrs =} {> /for <}>', '<a class="x y" >'],
    ['<?xml version="1.0"?><a ID="0" {= {id: 1}>>attrs =}/>', '<?xml version="1.0"?><a ID="0" id="1"/>'],
    ['{> for c in "xy" <}<a id="0" {= {id: c}>>attrs =}{> break <}>{> /for <}>', '<a id="0" id="x">'],
  ])('%s', async (page, expected) => {
    expect(await renderAll(page, { o: { class: 'b', id: 1, style: 'top: 0' } })).toBe(expected)
  })
})

test("a tag in the body of a library's action gets no attribute twice", async () => {
  const library = new Library().loopAction({ name: 'twice' }, ({ body }) => [body, body])
  const page = '{> twice <}{= 1 =}<a class="a" title="{= 2 =}" {= {class: "b"}>>attrs =}>{= 3 =}{> /twice <}'
  expect(await renderAll(page, {}, { libraries: [library] })).toBe('1<a class="a b" title="2">3'.repeat(2))
})

describe('spreads', () => {
  const data = { xs: [1, 2], o: { a: 1, b: 2 }, set: new Set([3]), f: (...args) => JSON.stringify(args), none: null }
  const m = '{> macro m(a, b, c=3) <}{= a =}{= b =}{= c =}{> /macro <}'

  test.each([
    ['{= [0, ...xs, ...set, ...none] =}', '0,1,2,3'],
    ['{= {a: 0, c: 3, ...o, b: 4}>>json>>safe =}', '{"a":1,"c":3,"b":4}'],
    ['{= f(0, ...xs, ...o, c=3)>>safe =}', '[0,1,2,{"a":1,"b":2,"c":3}]'],
    ['{= "x">>f(...o)>>safe =}', '["x",{"a":1,"b":2}]'],
    ['{= range(...xs) =}', '1'],
    [`${m}{= m(...xs) =} {= m(...o) =} {= m(0, ...o, c=5) =} {= m(...{...o, other: 1}) =}`, '123 123 025 123'],
  ])('%s', async (page, expected) => {
    expect(await render(page, data)).toBe(expected)
  })

  test('a later argument for a prop wins', async () => {
    const page = '{> component "c" a=0 ...o b=3 /<}'
    expect(await render({ page, c: '{> props a, b <}{= a =}{= b =}' }, data)).toBe('13')
  })

  test.each([
    ['{= [...o] =}', '1:5: "..." takes a list here'],
    ['{= [..."ab"] =}', '"..." takes a list here'],
    ['{= {...xs} =}', '"..." takes an object or a Map here'],
    [`${m}{= m(...set) =}`, 'is given no "b"'],
    ['{> macro m(...rest, a) <}{> /macro <}', '"...rest" comes last'],
    ['{> set a = [1] <}{> do 30 times <}{> set a = [...a, ...a] <}{> /do <}', 'limits.repeat'],
  ])('%s is refused', async (page, message) => {
    expect(await messageOf(page, data, { limits: { repeat: 1000 } })).toContain(message)
  })
})

describe('slots with parameters', () => {
  const ROWS = '{> for item in rows <}{> if slots.row <}[{= slots.row(item, forloop.counter) =}]{> /if <}{> /for <}'
  const fill = '{> slot row(row, n, more="!") <}<b>{= n =}{= row =}{= more =}{= item =}</b>{> /slot <}'
  const data = { rows: ['<', 'b'], name: 'table', item: '.' }

  test.each([
    `{> component "table" rows=rows <}${fill}{> /component <}`,
    `{> component name rows=rows <}${fill}{> /component <}`,
    `{> macro table(rows) <}${ROWS}{> /macro <}{> call table(rows) <}${fill}{> /call <}`,
    `{> macro table(rows) <}${ROWS}{> /macro <}{> set t = table <}{> call t(rows) <}${fill}{> /call <}`,
    `{> component "outer" rows=rows <}${fill}{> /component <}`,
  ])('%s', async (page) => {
    const outer =
      '{> component "table" rows=rows <}{> slot row(a, b) <}{= slots.row(n=b, row=a) =}{> /slot <}{> /component <}'
    expect(await render({ page, table: ROWS, outer }, data)).toBe('[<b>1&lt;!.</b>][<b>2b!.</b>]')
  })

  test.each(['"c"', 'name'])('of %s may be unfilled, chosen by a key, or used as a value', async (name) => {
    const c = '{= slots.none(1) =}{= slots.none(1) or "-" =}{= slots[key](2) =}{= slots.cell(3)>>up =}{= slots.cell =}'
    const page = `{> component ${name} <}{> slot cell(n) <}n{= n =}{> /slot <}{> /component <}`
    expect(await render({ page, c }, { name: 'c', key: 'cell', n: 'outer' })).toBe('-n2N3n')
  })

  test('are escaped for where they land', async () => {
    const page = '{> component "c" <}{> slot query(q) <}q={= q =}{> /slot <}{> /component <}'
    expect(await render({ page, c: '<a href="?{= slots.query("a b") =}">' })).toBe('<a href="?q=a%20b">')
  })
})

describe('functions and classes as values', () => {
  class Roles {
    static ADMIN = 'admin'
    static of = (name) => `role ${name}`
    id = 0
  }
  const data = () => ({
    money: Object.assign((n) => `$${n}`, { sign: '$' }),
    till: {
      unit: '€',
      format(n) {
        return this.unit + n
      },
    },
    destroy: Object.assign((id) => id, { altersData: true }),
    now: () => 'called',
    ...{ Roles, Object, xs: [1, 2], name: 'price', key: 'format', role: 'ADMIN' },
  })
  const price = '{> props n, format? <}{= format(n) if format else n =}'

  test.each([
    ['{> component "price" n=1 format=money /<}{> component "price" n=2 /<}', '$12'],
    ['{> component name n=1 format=till.format /<}', '€1'],
    ['{> component "price" n=1 format=(money if xs else None) /<}', '$1'],
    ['{> macro m(format=money) <}{= format(1) =}{> /macro <}{= m() =}{= m(till.format) =}', '$1€1'],
    ['{= xs.map(money) =} {= xs.map(till.format) =}', '$1,$2 €1,€2'],
    ['{> for column in [{show: money}] <}{= column.show(1) =}{> /for <}', '$1'],
    ['{= Roles.ADMIN =} {= Roles[role] =} {= Roles.of("a") =} {= money.sign =}', 'admin admin role a $'],
    ['{> set x = now <}{= x =}{= [now] =}', 'calledcalled'],
  ])('%s', async (page, expected) => {
    expect(await render({ page, price }, data)).toBe(expected)
  })

  test.each([
    ['{= xs.map(till[key]) =}', 'a key from the data never calls one'],
    ['{> component "price" n=1 format=till[key] /<}', 'a key from the data never calls one'],
    ['{> set o = {format: money} <}{= xs.map(o[key]) =}', 'a key from the data never calls one'],
    ['{> set k = "of" <}{= xs.map(Roles[k]) =}', 'a key from the data never calls one'],
    ['{= xs.map(destroy) =}', 'alters data'],
    ['{= xs.map(Object.freeze) =}', 'needs arguments'],
    ['{> if money <}{> /if <}', 'needs arguments'],
    ['{= money.length =}', 'needs arguments'],
    ['{= Roles =}', 'a function cannot be printed'],
    ['{= Roles.prototype =}', 'has no "prototype"'],
    ['{> component "price" n=money /<}', 'a function cannot be printed'],
  ])('%s is refused', async (page, message) => {
    expect(await messageOf({ page, price }, data)).toContain(message)
  })
})

describe('a missing value', () => {
  const parameters = 'name, errors?: string[], size = "m", label = name>>up'
  const body = '{= errors =}|{= size =}|{= label =}'
  const field = `{> props ${parameters} <}${body}`
  const macro = `{> macro field(${parameters}) <}${body}{> /macro <}`

  test.each([
    '{> component "field" name="a" errors=errors.title size=size label=form.label.text /<}',
    '{> include "field" with name="a" errors=errors.title size=size label=form.label.text only <}',
    `${macro}{= field("a", errors.title, size, form.label.text) =}`,
    `${macro}{= field("a", errors.title, label=form.label.text, size=size)>>trim =}`,
    `${macro}{> call field("a", errors.title, size, form.label.text) <}b{> /call <}`,
  ])('may go to what is optional in %s', async (page) => {
    expect(await render({ page, field }, { errors: {} })).toBe('|m|A')
    expect(
      await render({ page, field }, { errors: { title: ['e'] }, size: 's', form: { label: { text: null } } }),
    ).toBe('e|s|')
  })

  test.each([
    '{> component "field" name=errors.title /<}',
    `${macro}{= field(errors.title) =}`,
    `${macro}{= field("a", errors.title>>first) =}`,
    '{> component "button" label="a" title=errors.title /<}',
  ])('is an error in %s', async (page) => {
    expect(await messageOf({ page, field, button }, { errors: {} })).toContain('"errors" has no "title"')
  })
})

describe('a component that is rendered alone', () => {
  test('has empty slots and no attributes', async () => {
    const page = `${button}[{= slot =}{= slots.foot =}{= slots.row(1) =}{= slot>>trim =}{> if slot or slots.foot <}!{> /if <}]`
    expect(await render(page, { label: 'a', secret: 1 })).toBe('<button class="btn"  type="button">a</button>[]')
  })

  test('leaves data of those names alone', async () => {
    expect(await render('{= slot =}{= slots.0 =}', { slot: 'a', slots: ['b'] })).toBe('ab')
    expect(await messageOf('{> for time in slots <}{> /for <}')).toContain('no variable "slots"')
  })
})

describe('push', () => {
  test.each([
    ['{> for k in "aba" <}{> push "s" once=k <}{= k =}{> /push <}{> /for <}{> push "s" once="b" <}c{> /push <}', 'ab'],
    ['{> push "t" once=1 <}a{> /push <}{> push "s" once=1 <}b{> /push <}', 'b'],
    ['{> for k in "ab" <}{> push "s" <}{= k =}{> /push <}{> push "s" first <}{= k>>up =}{> /push <}{> /for <}', 'BAab'],
    [
      '{> push "s" <}a{> /push <}{> do 2 times <}{> push "s" once first <}b{> /push <}{> push "s" first once="k" <}c{> /push <}{> /do <}',
      'cba',
    ],
  ])('%s', async (pushes, expected) => {
    expect(await render(`{> stack "s" <}${pushes}`)).toBe(expected)
  })

  test('refuses a key that is nothing', async () => {
    expect(await messageOf('{> push "s" once=None <}{> /push <}')).toContain('1:18: "once" takes a string or a number')
  })
})
