import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { findChromium, launchChromium, openPage } from '../support/browser.js'
import { Consumer, run } from './consumer.js'

const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts']
const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'npm.fetchOnlinePackageInfo': false,
  'git.enabled': false,
  'files.autoSave': 'off',
  'editor.tabSize': 2,
  'editor.detectIndentation': false,
  'task.autoDetect': 'off',
}

/**
 * Gives the folder of an installed code-server. `CODE_SERVER` names one that this has installed before. Its own install
 * script would download binaries from outside the registry, for a terminal and a search that no test uses.
 */
export async function installCodeServer() {
  if (process.env.CODE_SERVER) return process.env.CODE_SERVER
  const host = new Consumer()
  host.write({ 'package.json': '{ "private": true }' })
  await host.run('npm', 'install', ...NPM_FLAGS, 'code-server@4.100.3')
  const folder = host.path('node_modules/code-server')
  await Promise.all([
    run(path.join(folder, 'lib/vscode'), 'npm', 'install', '--omit=dev', ...NPM_FLAGS),
    // It must load, and this version has its binary in the package.
    host.run('npm', 'install', '--prefix', path.join(folder, 'out'), ...NPM_FLAGS, 'argon2@0.44.0'),
  ])
  return folder
}

/** VS Code in Chromium, on the loopback address, with the extension in `vsix` and the folder `workspace` open. */
export async function openCodeServer(folder, vsix, workspace) {
  const home = new Consumer()
  home.write({ 'data/User/settings.json': JSON.stringify(SETTINGS), 'config.yaml': 'auth: none' })
  const command = [
    ...[path.join(folder, 'out/node/entry.js'), '--config', home.path('config.yaml')],
    ...['--user-data-dir', home.path('data'), '--extensions-dir', home.path('extensions')],
    ...['--disable-telemetry', '--disable-update-check'],
  ]
  // An empty gallery switches the marketplace off.
  const env = { PATH: process.env.PATH, HOME: home.folder, EXTENSIONS_GALLERY: '{}' }
  const start = (...flags) => spawn(process.execPath, [...command, ...flags], { env, detached: true })

  await printed(start('--install-extension', vsix), /successfully installed/)
  const { server, origin } = await listening(() =>
    start(
      ...['--bind-addr', '127.0.0.1:0', '--disable-proxy'],
      ...['--disable-workspace-trust', '--disable-getting-started-override'],
    ),
  )
  const ended = once(server, 'exit')
  let browser
  const close = async () => {
    await browser?.close()
    // Its extension host and our language server are in its process group.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await ended
  }
  try {
    browser = await launchChromium(findChromium().executablePath)
    const { page, blocked } = await openPage(browser, origin, { viewport: { width: 1100, height: 650 } })
    page.setDefaultTimeout(60_000)
    await page.goto(`/?${new URLSearchParams({ folder: workspace })}`)
    return { page, blocked, close }
  } catch (error) {
    await close()
    throw error
  }
}

/** code-server gives its own child ten seconds to start, which is too little on a busy machine. */
async function listening(start, tries = 6) {
  const server = start()
  try {
    const [origin] = await printed(server, /http:\/\/127\.0\.0\.1:\d+/)
    return { server, origin }
  } catch (error) {
    if (tries === 1 || !error.message.includes('timed out')) throw error
    return listening(start, tries - 1)
  }
}

function printed(child, pattern) {
  let output = ''
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        output += chunk
        const match = pattern.exec(output)
        if (match) resolve(match)
      })
    child.on('close', () => reject(new Error(`code-server ended without printing ${pattern}\n${output}`)))
  })
}
