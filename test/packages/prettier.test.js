import { existsSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { Consumer, manifest, pack } from './consumer.js'

let tarball
beforeAll(async () => {
  tarball = await pack()
})

test('an app that does not install Prettier does not get it', async () => {
  const app = await Consumer.with(tarball)
  expect(existsSync(app.path('node_modules/prettier'))).toBe(false)
  await app.run('node', '-e', "import('strana')")
})

test.each(['3.0.0', manifest.devDependencies.prettier])(
  'Prettier %s finds the plugin from its config',
  async (version) => {
    const app = await Consumer.with(tarball, `prettier@${version}`)
    const prettier = (...args) => app.run(app.path('node_modules/.bin/prettier'), ...args)
    const broken = '<p>\n{>if a<}</p>'
    app.write({
      '.prettierrc': '{ "plugins": ["strana/prettier"], "tabWidth": 4 }',
      'views/a.ptm': '<ul>{>for x in xs<}<li>{=x=}</li>{>/for<}</ul>',
      'views/b.dtl': '{%if a%}\n<b>{{a|up}}</b>\n{%endif%}\n',
      'views/c.txt.ptm': '<p>  {=a=}</p>\r\n',
      'broken.ptm': broken,
    })
    // Prettier 3.0 does not ask a config's plugins which files of a folder to take.
    const views = version === '3.0.0' ? 'views/*' : 'views'
    await prettier('--write', views)
    expect(app.read('views/a.ptm')).toBe(
      '<ul>\n    {> for x in xs <}\n        <li>{= x =}</li>\n    {> /for <}\n</ul>\n',
    )
    expect(app.read('views/b.dtl')).toBe('{% if a %}\n<b>{{ a|up }}</b>\n{% endif %}\n')
    expect(app.read('views/c.txt.ptm')).toBe('<p>  {= a =}</p>\r\n')
    await prettier('--check', views)

    await expect(prettier('--write', 'broken.ptm')).rejects.toThrow('"if" needs {> /if <} (2:1)')
    expect(app.read('broken.ptm')).toBe(broken)
  },
)
