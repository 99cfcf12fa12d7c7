import { describe, expect, test } from 'vitest'
import { HEAD } from './features.js'

const PAGE = 'views/page.ptm'
const JOB = '{> import type { Job } from "../src/types.js" <}{> props job: Job <}'
const FORMS = '{> import "forms" as forms <}'

/** HTML's help, the outline, signatures and quick fixes, asked of a running server whose project is `FILES`. */
export function testHelp(editor) {
  test.each([
    ['ptm', '{> if a < b <}<sec‸', 'section', 'section'],
    ['dtl', '<input {% if a > b %}checked{% endif %} pla‸>', 'placeholder', 'placeholder=""'],
    ['njk', '<input name={{ a }} type="‸">', 'checkbox', 'checkbox'],
    ['ptm', '<ul>{> if "</ul>" <}a{> /if <}</‸', '/ul', '/ul>'],
    ['ptm', '{> for a in b <}{> /‸', '/for', '/for <}'],
    ['dtl', '{% for a in b %}{% e‸ %}', 'endfor', 'endfor'],
    ['ptm', '{> if a <}b{> /if <}\np.note‸', 'p.note', '<p class="note"></p>'],
    ['ptm', '<p>{= a =}em‸</p>', 'em', '<em></em>'],
    ['njk', '{% if a %}Some text b*2‸', 'b*2', '<b></b><b></b>'],
  ])('completion in %s: %j offers %s', async (extension, text, label, written) => {
    const items = await editor().completions(`views/page.${extension}`, text)
    expect(items.find((item) => item.label === label)?.textEdit.newText).toBe(written)
  })

  test.each([
    ['page.ptm', '<ul>‸', '>'],
    ['page.ptm', '{= a =}‸', '}'],
    ['page.ptm', '{> if a <‸', '<'],
    ['page.ptm', '<input type="text"‸', '"'],
    ['page.ptm', 'It is on the label‸', undefined],
    ['page.ptm', 'It is on the table.‸', '.'],
    ['page.ptm', '<script>a.b‸</script>', undefined],
    ['feed.xml.ptm', '<‸', '<'],
  ])('nothing is offered in %s for Enter to take after %j', async (name, text, trigger) => {
    expect(await editor().completions(`views/${name}`, text, trigger)).toEqual([])
    editor().close(`views/${name}`)
  })

  test.each([
    ['{> component "card" tone="‸', ['bad', 'good']],
    [`${JOB}{> if job.state == "‸" <}{> /if <}`, ['done', 'open']],
    [`${JOB}{= job.move('u‸`, ['down', 'up']],
    ['{> component "card" heading="‸', []],
  ])("a union's strings in %j", async (text, expected) => {
    expect((await editor().completions(PAGE, text)).map(({ label }) => label).sort()).toEqual(expected)
  })

  test('hover explains an element', async () => {
    expect((await editor().ask('hover', PAGE, '{> if a <}<n‸av>')).contents.value).toMatch(/navigation links/)
  })

  test.each([
    ['<d‸iv {> if a > 1 <}id="a"{> /if <}>{= "</div>" =}\n</div>', [0, 1]],
    ['<h‸{= n =}>\n</h{= n =}>', undefined],
  ])('the tags that are linked in %j', async (text, lines) => {
    const found = await editor().ask('linkedEditingRange', PAGE, text)
    expect(found?.ranges.map(({ start }) => start.line)).toEqual(lines)
  })

  test('elements, sections of actions and comments fold', async () => {
    editor().type(
      PAGE,
      '<ul>\n{> if a <}\n{> set b = 1 <}\n{> else <}\n{> set c <}\nd\n{> /set <}\n{> /if <}\n</ul>\n{#\n#}',
    )
    const found = await editor().about('foldingRange', PAGE)
    expect(found.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
      '0-7',
      '1-2',
      '3-6',
      '4-5',
      '9-10',
    ])
  })

  test('the outline has what a file defines, nested', async () => {
    const blocks = '{> block a <}{> block b <}{> /block <}{> /block <}'
    editor().type(PAGE, `${HEAD}${FORMS}${blocks}{> set c = 1 <}{> macro m(x) <}{> set y = 1 <}{> /macro <}{= (`)
    const found = await editor().about('documentSymbol', PAGE)
    expect(found.map(({ name, containerName }) => (containerName ? `${containerName}/${name}` : name))).toEqual([
      ...['user', 'forms', 'a', 'a/b', 'c', 'm'],
    ])
  })

  test.each([
    ['ptm', `${FORMS}{= forms.field(‸`, 'forms.field(name: string, width: number = 1)', 'name: string'],
    [
      'ptm',
      `${FORMS}{= forms.field(["a", "b,"], (‸) =}`,
      'forms.field(name: string, width: number = 1)',
      'width: number = 1',
    ],
    ['ptm', `${FORMS}{= forms.field(width=1, name="‸`, 'forms.field(name: string, width: number = 1)', 'name: string'],
    ['njk', '{% from "base.njk" import tag %}{{ tag(‸) }}', 'tag(text)', 'text'],
    ['dtl', '{{ a|truncatechars(‸', 'truncatechars(most)', 'most'],
    ['ptm', '{> component "card" heading=‸', 'card heading: string, tone: "good" | "bad" = "good"', 'heading: string'],
    [
      'ptm',
      `${JOB}{= job.move("up", ‸`,
      "job.move(to: 'up' | 'down', by: Map<string, number>)",
      'by: Map<string, number>',
    ],
  ])('the signature in %s: %j', async (extension, text, label, active) => {
    const { signatures, activeParameter } = await editor().ask('signatureHelp', `views/page.${extension}`, text)
    // TypeScript's versions quote a type's strings differently.
    expect(signatures[0].label.replaceAll('"', "'")).toBe(label.replaceAll('"', "'"))
    expect(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label)).toBe(active)
  })

  describe('a quick fix', () => {
    test.each([
      ['ptm', `${HEAD}🍵{= user.nmae =}`, 'nmae', 'name'],
      ['ptm', `${HEAD}{= usr.name =}`, 'usr', 'user'],
      ['ptm', HEAD.replace('user: User', 'user: Promisee<User>'), 'Promisee', 'Promise'],
      ['ptm', '{= a>>shuot =}', 'shuot', 'shout'],
      ['ptm', '{= a>>capitalize =}', 'capitalize', 'capfirst'],
      ['ptm', '{> include "parts/valeu" <}', 'valeu', 'value'],
      ['ptm', '{> from "forms" import feild <}', 'feild', 'field'],
      ['ptm', `${FORMS}{= forms.feild("a") =}`, 'feild', 'field'],
      ['ptm', `${HEAD}{> component "card" heading="tnoe" tnoe="bad" <}{> /component <}`, ' tnoe', ' tone'],
      ['ptm', '{> extends "layout" <}{> block mian <}{> /block mian <}', 'mian', 'main'],
      ['ptm', '{> component "panel" <}fot{> slot fot <}a{> /slot <}{> /component <}', 'slot fot', 'slot foot'],
      ['dtl', '{% fro a in b %}{% endfro %}', 'fro', 'for'],
      ['njk', '{{ a | uper }}', 'uper', 'upper'],
    ])('mends %s: %j', async (extension, text, wrong, right) => {
      const name = `views/page.${extension}`
      editor().type('views/panel.ptm', '{= slot =}{= slots.foot =}')
      editor().type(name, text)
      const diagnostics = await editor().diagnostics(name)
      const actions = await editor().about('codeAction', name, {
        range: diagnostics[0].range,
        context: { diagnostics },
      })
      editor().close('views/panel.ptm')
      expect(
        actions.map(({ edit }) => editor().edited(edit)),
        JSON.stringify(diagnostics),
      ).toEqual([{ [name]: text.replaceAll(wrong, right) }])
    })
  })
}
