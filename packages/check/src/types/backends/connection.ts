import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { SetupError } from '../../inputs.js'

interface Message {
  readonly id?: number | string
  readonly method?: string
  readonly params?: { readonly items?: readonly unknown[] }
  readonly result?: unknown
  readonly error?: { readonly message: string }
}

const HEADER_END = '\r\n\r\n'

/** The client's end of the Language Server Protocol, over a process's standard streams. */
export class Connection {
  readonly #process: ChildProcessWithoutNullStreams
  readonly #preferences: object
  readonly #waiting = new Map<number | string, { resolve(result: never): void; reject(error: Error): void }>()
  #unread: Buffer = Buffer.alloc(0)
  #nextId = 0
  #failure: Error | undefined

  /** `preferences` is the answer whenever the server asks for its settings. */
  constructor(command: string, args: readonly string[], cwd: string, preferences: object) {
    this.#preferences = preferences
    this.#process = spawn(command, args, { cwd, windowsHide: true })
    let complaints = ''
    this.#process.stderr.on('data', (chunk) => {
      complaints = (complaints + chunk).slice(0, 2000)
    })
    this.#process.stdout.on('data', (chunk: Buffer) => this.#read(chunk))
    // A write fails only when the process has gone, which `close` reports with its last words.
    this.#process.stdin.on('error', () => {})
    this.#process.on('error', (error) => this.#fail(error.message))
    this.#process.on('close', () => this.#fail(complaints.trim() || 'it gave no reason'))
  }

  request<Result>(method: string, params: object): Promise<Result> {
    if (this.#failure) return Promise.reject(this.#failure)
    const id = this.#nextId++
    this.#send({ id, method, params })
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }))
  }

  notify(method: string, params: object): void {
    this.#send({ method, params })
  }

  close(): void {
    this.#process.kill()
  }

  #send(message: object): void {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    this.#process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`)
  }

  #read(chunk: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, chunk])
    for (let at = this.#unread.indexOf(HEADER_END); at !== -1; at = this.#unread.indexOf(HEADER_END)) {
      const start = at + HEADER_END.length
      const end = start + Number(/Content-Length: (\d+)/i.exec(this.#unread.toString('latin1', 0, at))?.[1])
      if (this.#unread.length < end) return
      const body = this.#unread.toString('utf8', start, end)
      this.#unread = this.#unread.subarray(end)
      this.#receive(JSON.parse(body))
    }
  }

  #receive({ id, method, params, result, error }: Message): void {
    if (id === undefined) return
    if (method !== undefined) {
      const isSettings = method === 'workspace/configuration'
      this.#send({ id, result: isSettings ? params?.items?.map(() => this.#preferences) : null })
      return
    }
    const waiter = this.#waiting.get(id)
    this.#waiting.delete(id)
    if (error) waiter?.reject(new SetupError(`TypeScript failed: ${error.message}`))
    else waiter?.resolve(result as never)
  }

  #fail(reason: string): void {
    this.#failure ??= new SetupError(`TypeScript has stopped: ${reason}`)
    for (const { reject } of this.#waiting.values()) reject(this.#failure)
    this.#waiting.clear()
  }
}
