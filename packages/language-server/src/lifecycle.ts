import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

type Phase = 'new' | 'running' | 'shut down'

/**
 * A connection on the standard streams that keeps the protocol's order, which the library leaves to each server. Before
 * `initialize` and after `shutdown`, a request gets an error, and a notification other than `exit` is dropped.
 */
export function connectToEditor(): Connection {
  const reader = new StreamMessageReader(process.stdin)
  const writer = new StreamMessageWriter(process.stdout)
  let phase: Phase = 'new'
  process.stdin.on('end', () => process.exit(phase === 'shut down' ? 0 : 1))
  return createConnection(reader, writer, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) {
          const error = refusalOf(message.method, phase)?.toJson()
          const refusal: ResponseMessage | undefined = error && { jsonrpc: '2.0', id: message.id, error }
          if (refusal) return writer.write(refusal)
          phase = message.method === 'shutdown' ? 'shut down' : 'running'
        } else if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') return
        return next(message)
      },
    },
  })
}

function refusalOf(method: string, phase: Phase): ResponseError | undefined {
  if (phase === 'shut down') return new ResponseError(ErrorCodes.InvalidRequest, 'the server has been shut down')
  if (method === 'initialize')
    return phase === 'new' ? undefined : new ResponseError(ErrorCodes.InvalidRequest, '"initialize" was sent already')
  return phase === 'new' ? new ResponseError(ErrorCodes.ServerNotInitialized, 'send "initialize" first') : undefined
}
