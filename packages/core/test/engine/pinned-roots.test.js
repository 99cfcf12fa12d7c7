import fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { Engine } from '#core'
import { folderWith } from '../support/folder.js'

afterEach(() => vi.restoreAllMocks())

function deployed(revalidate) {
  const files = ['1', '2'].flatMap((n) => [
    [`${n}/frame.ptm`, `frame${n} {= body =}`],
    [`${n}/part.ptm`, `part${n}`],
    ...['a', 'b'].map((page) => [`${n}/${page}.ptm`, `${page}${n} {> include "./part" <}`]),
  ])
  const { at } = folderWith(Object.fromEntries(files))
  fs.symlinkSync(at('1'), at('current'), 'junction')
  const deploy = () => {
    fs.unlinkSync(at('current'))
    fs.symlinkSync(at('2'), at('current'), 'junction')
  }
  return { deploy, engine: new Engine({ root: at('current'), layout: 'frame', cache: { revalidate } }) }
}

test('an engine that never looks again keeps to the release that it was built in, until its cache is cleared', () => {
  const { engine, deploy } = deployed(Infinity)
  deploy()
  expect(engine.render('a')).toBe('frame1 a1 part1')
  engine.clearCache()
  expect([engine.render('b'), engine.render('a')]).toEqual(['frame2 b2 part2', 'frame2 a2 part2'])
})

test('one that looks now and then moves on between pages, whichever file is due first', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  const { engine, deploy } = deployed(1000)
  const renderAt = (time, page) => now.mockReturnValue(time) && engine.render(page)
  renderAt(0, 'a')
  renderAt(500, 'b')
  deploy()
  expect([renderAt(1200, 'b'), renderAt(1300, 'a'), renderAt(1400, 'b')]).toEqual([
    'frame1 b1 part1',
    'frame2 a2 part2',
    'frame2 b2 part2',
  ])
})
