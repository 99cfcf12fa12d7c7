// Reads the tutorial and the recipes as a person does. A code block's label and the words before it say what to do:
//
//   ```ts src/a.ts     write the file, or add to it if the words say "end of"
//   ```diff src/a.ts   change the file; "Undo that change." takes it back
//   ```sh              run the commands; "sh fails" must fail, and "sh serve" starts the app
//   ```text output     what the last commands printed
//   ```text NAME       what the reader sees, where the test's `looks` has a function NAME that goes and looks
import { readPage } from '../support/docs.js'

const UNDO = 'Undo that change.'

/** The steps of each section that has some, by its heading. */
export function sectionsOf(page) {
  const sections = readPage(page).text.split(/^## /m).slice(1)
  const entries = sections.map((section) => [section.slice(0, section.indexOf('\n')), stepsIn(section)])
  return Object.fromEntries(entries.filter(([, steps]) => steps.length > 0))
}

function stepsIn(section) {
  const parts = section.split(/^```(\w+)(?: (\S+))?\n(.*?)\n```$/ms)
  const steps = []
  for (let i = 0; i < parts.length; i += 4) {
    const [words, language, label, code] = parts.slice(i, i + 4)
    if (words.includes(UNDO)) steps.push({ kind: 'undo' })
    if (code !== undefined) steps.push(stepOf(words, language, label, code))
  }
  return steps
}

function stepOf(words, language, label, code) {
  if (language === 'sh') return { kind: label ?? 'run', code }
  if (!label) throw new Error(`This block has no label, so it would not be tested:\n${code}`)
  if (!label.includes('.')) return { kind: label === 'output' ? 'output' : 'see', label, code }
  // A label does not show on the page.
  if (!words.includes(`\`${label}\``)) throw new Error(`The words before this block do not name ${label}:\n${code}`)
  if (language === 'diff') return { kind: 'change', file: label, code }
  return { kind: /\bend of\b/.test(words) ? 'append' : 'write', file: label, code }
}

/** `text` with a diff's change, whose place must be certain. */
export function applyDiff(text, diff) {
  const side = (dropped) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(dropped))
      .map((line) => `${line.slice(1)}\n`)
      .join('')
  const around = text.split(side('+'))
  if (around.length !== 2) throw new Error(`This change fits ${around.length - 1} places:\n${diff}`)
  return around.join(side('-'))
}
