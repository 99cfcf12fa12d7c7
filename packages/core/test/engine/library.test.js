import { describe, expect, test } from 'vitest'
import { Context, DefaultEngine, Engine, html, Library, Markup, Node, safe, Template } from '#core'
import { errorOf, renderAll } from '../support/render.js'

class Shout extends Node {
  render(context) {
    return html`<b>${super.render(context)}${this.args[0]}${this.body.render(context)}</b>`
  }
}

class Rule extends Node {
  render() {
    return safe('<hr>')
  }
}

const library = new Library()
  .registerModifier('shout', (value, marks = 1) => `${value}${'!'.repeat(marks)}`)
  .registerModifier('kind', (value) => typeof value)
  .registerModifier('upper', () => 'replaced')
  .basicAction({ name: 'echo' }, ({ kwargs }, ...args) => JSON.stringify([args, kwargs]).replaceAll('"', ''))
  .basicAction({ name: 'list' }, () => [1, 2])
  .basicAction({ name: 'mixed' }, () => ['<', safe('<br>'), new Rule(), null])
  .basicAction({ name: 'define', needContext: true }, ({ context, nodeId }, value) =>
    context.pushPermanent({ defined: value }, nodeId),
  )
  .basicAction({ name: 'read', needContext: true }, ({ context }, name) => context.get(name))
  .loopAction({ name: 'when', needContext: true }, ({ body, context }, test) => (test ? body.render(context) : ''))
  .loopAction({ name: 'backwards', needContext: true }, ({ body, context }) =>
    body.map((node) => node.render(context)).reverse(),
  )
  .loopAction({ name: 'bold', node: Shout }, () => '<')
  .patternAction(
    { name: 'repeat', pattern: 'repeat <> times', needBody: true, needContext: true },
    ({ nodeId, body, context }, times) =>
      Array.from({ length: Number(times) }, (_, pass) => body.render(context.pushTemporary({ pass }, nodeId))),
  )
  .patternAction({ name: 'greet', pattern: 'greet <> from <>' }, (_, who, where) => `${who}|${where}`)

const options = { libraries: [library] }

describe('actions and modifiers', () => {
  test.each([
    ['{= "a">>shout =}{= "b">>shout=>2 =}{= "c">>upper =}', 'a!b!!replaced'],
    ['{> echo 1 -2 n>>shout (n + 1) a="x" for=n <}', '[[1,-2,5!,6],{a:x,for:5}]'],
    ['{= "a b">>urlencode>>kind =}{= (n>>json).length =}{> echo n>>json <}', 'string1[[5],{}]'],
    ['{> mixed <}', '&lt;<br><hr>'],
    ['{> with a=1 <}{> list as l <}{> for x in l <}{= x =},{> /for <}{> /with <}{= l>>default=>"gone" =}', '1,2,gone'],
    ['{> for x in "ab" <}{> when (x == "a") <}{= x =}{= forloop.counter =}{> /when <}{> /for <}', 'a1'],
    [
      '{> for x in "a" <}{> repeat 2 times <}{= x =}{= pass =}{> for y in "b" <}{= y =}{= pass =}{> /for <}{> /repeat <}{> /for <}',
      'a0b0a1b1',
    ],
    [
      '{> set t = 0 <}{> repeat 3 times <}{> set t = t + pass <}{> /repeat <}{> when 1 <}{> set u = 2 <}{> /when <}{= t =}{= u =}',
      '32',
    ],
    ['{> with a=1 <}{> define 7 <}{= defined =}{> /with <}{= defined>>default=>"gone" =}', '7gone'],
    ['{> for x in "a" <}{> read "x" <}{> read "n" <}{> /for <}', 'a5'],
    ['{> backwards <}a{# no node #}b{= n =}{> if n <}c{> /if <}{> /backwards <}', 'c5ab'],
    ['{> bold "&" <}<i>{= n =}</i>{> /bold <}', '<b>&lt;&amp;<i>5</i></b>'],
    ["{> greet  Ada's cat from\n home <} {> greet a from b as g <}[{= g =}]", 'Ada&#39;s cat|home [a|b]'],
  ])('%s', async (source, expected) => expect(await renderAll(source, { n: 5 }, options)).toBe(expected))

  test("work in Django's spelling", async () => {
    const source = '{% repeat 2 times %}{{ pass|shout:2 }}{% endrepeat %}'
    expect(await renderAll(source, {}, { ...options, syntax: 'django' })).toBe('0!!1!!')
  })

  test('replace built-ins', async () => {
    const own = new Library()
      .loopAction({ name: 'if' }, ({ body }, test) => (test ? '' : body))
      .loopAction({ name: 'comment' }, ({ body }) => body)
    expect(await renderAll('{> if 0 <}a{> /if <}{> comment <}{= 1 =}{> /comment <}', {}, { libraries: [own] })).toBe(
      'a1',
    )
  })

  test('that catch an error in their body leave nothing of it behind', async () => {
    const catching = new Library().loopAction({ name: 'try' }, ({ body }) => {
      try {
        return body.render()
      } catch {
        return ''
      }
    })
    const page = `{> try <}{> do 3 times <}<a href="{= a =}{= no =}">{> /do <}{> /try <}{> do 1 times <}<a href="{= e =}{= u =}">{> /do <}`
    const data = { a: '/x/', e: '', u: 'javascript:f()' }
    expect(await renderAll(page, data, { libraries: [catching], limits: { repeat: 3 } })).toBe(
      '<a href="about:invalid#blocked">',
    )
  })

  test('must match their whole pattern', async () => {
    expect((await errorOf('{> repeat 2 times more <}{> /repeat <}', {}, options)).code).toBe('wrong-pattern')
  })

  test('may be registered after the engine is made', () => {
    const late = new Library()
    const engine = new Engine({ libraries: [late] })
    expect(() => engine.renderString('{> now <}')).toThrow(/no action "now"/)
    late.basicAction({ name: 'now' }, () => 'then')
    expect(engine.renderString('{> now <}')).toBe('then')
    expect(() => engine.renderString('{= 1>>late =}')).toThrow(/no modifier "late"/)
    late.registerModifier('late', () => 'too')
    expect(engine.renderString('{= 1>>late =}')).toBe('too')
  })

  test('are refused when they are registered wrongly', () => {
    const fresh = new Library()
    expect(() => fresh.registerModifier('a b', String)).toThrow(TypeError)
    expect(() => fresh.basicAction({ name: 'a', needsContext: true }, String)).toThrow(/unknown option "needsContext"/)
    expect(() => fresh.basicAction({ name: 'a' })).toThrow(/needs a function/)
    expect(() => fresh.patternAction({ name: 'a', pattern: 'b <>' }, String)).toThrow(/must start with its name/)
  })
})

describe('Template', () => {
  test('renders data or a Context, with libraries of its own', () => {
    expect(new Template('Hi {= name =}').render({ name: 'Ada' })).toBe('Hi Ada')
    expect(new Template('{= a>>shout =}', null, [library]).render(new Context(null, { a: 1 }, 'root'))).toBe('1!')
  })

  test('uses a DefaultEngine when it is given none', () => {
    const data = { f: (x) => x }
    expect(new Template('{= f =}').render(data)).toBe('Invalid method call')
    expect(new DefaultEngine().renderString('{= f =}', data)).toBe('Invalid method call')
  })

  test("reaches its engine's templates and globals, and has a layout only when asked", () => {
    const engine = new Engine({
      templates: { a: '{= g>>shout =}', frame: '[{= body =}]' },
      globals: { g: 1 },
      layout: 'frame',
    })
    const template = new Template('{> include "a" <}', engine, [library])
    expect(template.render(new Context(null, {}))).toBe('1!')
    expect(template.render({}, { layout: 'frame' })).toBe('[1!]')
    expect(engine.renderString('x')).toBe('x')
    expect(engine.render({ raw: 'x' })).toBe('[x]')
  })
})

describe('Context', () => {
  test('is a stack of scopes that leaves the data as it is', () => {
    const context = new Context(new Engine({ globals: { g: 0 } }), Object.freeze({ a: 1 }))
    const temporary = context.pushTemporary({ a: 2 }, 'n1')
    context.set('b', 3)
    expect([context.get('a'), temporary.get('a'), temporary.get('g'), temporary.get('True'), temporary.nodeId]).toEqual(
      [1, 2, 0, true, 'n1'],
    )
    context.pushPermanent({ c: undefined }, 'n2')
    expect(String(context)).toBe(
      'Context at n2\nn2: { c: undefined }\nroot: { a: 1, b: 3 }\nglobals: { g: 0 }\nbuiltin: { True: true, False: false, None: null }',
    )
    expect([context.has('c'), context.has('toString')]).toEqual([true, false])
    context.popLast()
    expect([context.has('c'), context.nodeId]).toEqual([false, 'root'])
  })

  test('is not changed by a render', () => {
    const context = new Context(null, { a: 1 })
    expect(new Template('{> set a = 2 <}{> define 1 <}{= a =}', null, [library]).render(context)).toBe('2')
    expect([context.get('a'), context.has('defined')]).toEqual([1, false])
  })

  test('gives a helper all of its scopes as this', () => {
    const context = new Context(null, {
      t(key) {
        return `${this.locale} ${key}`
      },
    }).pushTemporary({ locale: 'fr' })
    expect(new Template('{= "hi">>t =}').render(context)).toBe('fr hi')
  })
})

test('html escapes what is put into it, and JSON cannot forge markup', async () => {
  const markup = html`<p>${'<'}${[safe('<br>'), '&']}${null}</p>`
  expect(markup).toBeInstanceOf(Markup)
  expect(await renderAll('{= a =}{= b =}', { a: markup, b: JSON.parse(JSON.stringify(safe('<b>'))) })).toBe(
    '<p>&lt;<br>&amp;</p>&lt;b&gt;',
  )
})
