import { spawnSync } from 'node:child_process'
import { median } from '../harness/statistics.js'
import { inCheckout, inTypedProject, TEMPLATES } from '../pages/typed-project.js'
import { duration, markdownTable } from '../report/format.js'

const ROUNDS = 5

function timeCheck(execPath, cwd, flags, errors) {
  const start = performance.now()
  const { stdout, stderr } = spawnSync(execPath, [inCheckout('dist/tools/bin.js'), 'check', 'views', ...flags], {
    cwd,
    encoding: 'utf8',
  })
  const elapsed = performance.now() - start
  if (!stdout.includes(`${TEMPLATES} templates, ${errors}, 0 warnings`))
    throw new Error(`the check went wrong:\n${stdout}${stderr}`)
  return elapsed
}

export function types({ execPath }) {
  return inTypedProject((folder, version) => {
    const row = (flags, errors) => [
      ['strana check', ...flags].join(' '),
      duration(median(Array.from({ length: ROUNDS }, () => timeCheck(execPath, folder, flags, errors)))),
    ]
    return {
      title: 'Checking types',
      note: `${TEMPLATES} typed templates on TypeScript ${version}, from the command's start to its exit. The median of ${ROUNDS} runs.`,
      table: markdownTable(['Command', 'Time'], [row([], '0 errors'), row(['--types'], '1 error')]),
    }
  })
}
