import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import {
  ConfigurationRequest,
  createMessageConnection,
  ErrorCodes,
  type MessageConnection,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'
import { SetupError } from '../../errors.js'

const LONGEST_COMPLAINT = 2000
/** What the library reports when the other end has gone, as against an answer. */
const LOST: readonly number[] = [ErrorCodes.MessageWriteError, ErrorCodes.PendingResponseRejected]

/** A language server in a process of its own. Whatever goes wrong with it becomes a `SetupError`. */
export class ServerProcess {
  readonly #process: ChildProcessWithoutNullStreams
  readonly #connection: MessageConnection
  /** Why the process has ended, once it has. */
  readonly #ended: Promise<string>

  /** `preferences` is the answer whenever the server asks for its settings. */
  constructor(command: string, args: readonly string[], cwd: string, preferences: object) {
    const child = spawn(command, args, { cwd, windowsHide: true })
    const connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    )
    this.#process = child
    this.#connection = connection
    let complaints = ''
    child.stderr.on('data', (chunk) => {
      complaints = (complaints + chunk).slice(0, LONGEST_COMPLAINT)
    })
    this.#ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message))
      child.on('close', () => resolve(complaints.trim() || 'it gave no reason'))
    }).finally(() => connection.dispose())
    connection.onRequest(ConfigurationRequest.type, ({ items }) => items.map(() => preferences))
    connection.onRequest(() => null)
    connection.listen()
  }

  async request<Result>(method: string, params: object): Promise<Result> {
    try {
      return await this.#connection.sendRequest(method, params)
    } catch (error) {
      if (error instanceof ResponseError && !LOST.includes(error.code))
        throw new SetupError(`TypeScript failed: ${error.message}`)
      this.close()
      throw new SetupError(`TypeScript has stopped: ${await this.#ended}`)
    }
  }

  async notify(method: string, params: object): Promise<void> {
    try {
      await this.#connection.sendNotification(method, params)
    } catch {
      // The process has gone, which the next request reports.
    }
  }

  close(): void {
    this.#process.kill()
  }
}
