import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { format } from './support.js'

/** Saves the files, and formats the first. */
function formatAmong(files, options) {
  const folder = mkdtempSync(path.join(tmpdir(), 'strana-prettier-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(path.join(folder, 'package.json'), '{}')
  const paths = Object.entries(files).map(([name, content]) => {
    const file = path.join(folder, 'views', name)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, content)
    return file
  })
  return format(readFileSync(paths[0], 'utf8'), { filepath: paths[0], ...options })
}

const LIST = "<ul class='a'><li>x</li></ul>"

test.each([
  ['a script', { 'pages/a.ptm': '<script>f("{> include "parts/list" <}")</script>' }],
  ['an attribute', { 'a.dtl': '<iframe srcdoc="{% include "parts/list.ptm" %}"></iframe>' }],
  ['a <pre>, through another', { 'a.ptm': '<pre>{> include "b" <}</pre>', 'b.ptm': '{> component "parts/list" /<}' }],
  ['a value', { 'a.ptm': '{> set x <}{> include "parts/list" <}{> /set <}' }],
  ['a text page', { 'a.txt.ptm': '{> include "parts/list" <}' }],
])('a partial that is shown in %s keeps its text', async (_, others) => {
  expect(await formatAmong({ 'parts/list.ptm': LIST, ...others })).toBe(LIST)
})

test('a partial that is shown in HTML text is formatted, whatever else is in the folder', async () => {
  const others = { 'a.ptm': '<div>{> include "list" <}</div>', 'broken.ptm': '{> if', 'old.ptm': Buffer.from([0xe9]) }
  expect(await formatAmong({ 'list.ptm': LIST, ...others })).toBe('<ul class="a">\n  <li>x</li>\n</ul>\n')
})

test.each([
  ['slot', `{> component "b" <}${LIST}{> /component <}`, (inside) => inside('{= slot =}')],
  [
    'named slot',
    `{> component "b" <}{> slot s <}${LIST}{> /slot <}{> /component <}`,
    (inside) => inside('{= slots.s =}'),
  ],
  ['block', `{> extends "b" <}{> block s <}${LIST}{> /block <}`, (inside) => inside('{> block s <}{> /block <}')],
  ['macro', `{> macro m() <}${LIST}{> /macro <}`, (inside) => `{> from "a" import m as n <}${inside('{= n() =}')}`],
  [
    'macro’s slot',
    `{> import "b" as b <}{> call b.m() <}${LIST}{> /call <}`,
    (inside) => `{> macro m() <}${inside('{= slot =}')}{> /macro <}`,
  ],
])('a %s keeps its text where another file shows it in a <pre>', async (_, page, other) => {
  const shownIn = (name) => formatAmong({ 'a.ptm': page, 'b.ptm': other((tag) => `<${name}>${tag}</${name}>`) })
  expect(await shownIn('pre')).toContain(LIST)
  expect(await shownIn('div')).not.toContain(LIST)
})

test('a slot of plain text is indented only if its component is seen to show it as HTML', async () => {
  const page = '<div>\n{> component "b" <}\nSave\n{> /component <}\n</div>\n'
  const options = { stranaTrimBlocks: false }
  expect(await formatAmong({ 'a.ptm': page }, options)).toContain('\nSave\n')
  expect(await formatAmong({ 'a.ptm': page, 'b.ptm': '<b>{= slot =}</b>' }, options)).toContain('\n    Save\n')
})

test.each(['lf', 'crlf'])('a text page keeps its line ends and its mark when endOfLine is %s', async (endOfLine) => {
  expect(await formatAmong({ 'a.txt.ptm': '\ufeffa \r\n{=b=}\nc\r' }, { endOfLine })).toBe('\ufeffa \r\n{= b =}\nc\r')
})

test.each([
  ['Windows-1252', Buffer.from('<p>caf\xe9</p>', 'latin1')],
  ['UTF-16', Buffer.from('\ufeff<p>a</p>', 'utf16le')],
])('a file in %s, which Prettier would garble, is refused', async (_, bytes) => {
  await expect(formatAmong({ 'a.ptm': bytes })).rejects.toThrow('save the file as UTF-8')
})
