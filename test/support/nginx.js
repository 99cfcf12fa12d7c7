import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished, vi } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import { PATIENCE } from './patience.js'
import { findProgram } from './programs.js'
import { freePort } from './servers.js'

/** Debian puts it in a folder that only root has on its PATH. */
export const nginx = findProgram('nginx', '/usr/sbin')

/** Puts nginx in front of `upstream` on loopback until the test ends, and gives its address. */
export async function behindNginx(upstream, directives) {
  const port = await freePort()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`)
  const { root } = folderWith({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off; ${temporary.join(' ')}
        server {
          listen 127.0.0.1:${port};
          location /ready { return 204; }
          location / { proxy_pass ${upstream}; ${directives} }
        }
      }`,
  })
  const server = spawn(nginx, ['-p', root, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' })
  const exited = once(server, 'exit')
  onTestFinished(async () => {
    server.kill()
    await exited
  })
  const url = `http://127.0.0.1:${port}`
  await vi.waitFor(() => fetch(`${url}/ready`), PATIENCE)
  return url
}
