// Each writer takes a position and returns the next. As a limit, this checks nothing: not room, types or URL schemes.
const buffer = Buffer.allocUnsafeSlow(4 * 1024 * 1024)
const view = new DataView(buffer.buffer)

const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const entityByCode = Array.from({ length: 128 }, (_, code) => {
  const entity = entities[String.fromCharCode(code)]
  return entity && shortText(entity)
})
const needsEntity = Uint8Array.from(entityByCode, (entity) => (entity ? 1 : 0))

/** ASCII text as 8-byte words, which for short text beat a call to `set`. No ASCII word reads as a NaN. */
export function shortText(ascii) {
  const words = new Float64Array(Math.ceil(ascii.length / 8))
  Buffer.from(words.buffer).write(ascii)
  return { words: Array.from(words), length: ascii.length }
}

export function writeShort(at, { words, length }) {
  for (let index = 0; index < words.length; index++) view.setFloat64(at + index * 8, words[index], true)
  return at + length
}

export function writeLong(at, bytes) {
  buffer.set(bytes, at)
  return at + bytes.length
}

/** Four characters to a store, for as long as they are plain ASCII. */
export function writeEscaped(at, text) {
  let index = 0
  for (; index + 4 <= text.length; index += 4) {
    const a = text.charCodeAt(index)
    const b = text.charCodeAt(index + 1)
    const c = text.charCodeAt(index + 2)
    const d = text.charCodeAt(index + 3)
    if ((a | b | c | d) >= 0x80 || (needsEntity[a] | needsEntity[b] | needsEntity[c] | needsEntity[d]) !== 0) break
    view.setInt32(at + index, a | (b << 8) | (c << 16) | (d << 24), true)
  }
  return writeEscapedFrom(at + index, text, index)
}

function writeEscapedFrom(at, text, start) {
  const { length } = text
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x80) {
      if (needsEntity[code] === 0) buffer[at++] = code
      else at = writeShort(at, entityByCode[code])
    } else if (code < 0x800) {
      buffer[at++] = 0xc0 | (code >> 6)
      buffer[at++] = 0x80 | (code & 0x3f)
    } else if (code < 0xd800 || code > 0xdfff) {
      buffer[at++] = 0xe0 | (code >> 12)
      buffer[at++] = 0x80 | ((code >> 6) & 0x3f)
      buffer[at++] = 0x80 | (code & 0x3f)
    } else {
      at += buffer.write(text.slice(index, ++index + 1), at)
    }
  }
  return at
}

export function writeNumber(at, number) {
  const digits = `${number}`
  for (let index = 0; index < digits.length; index++) buffer[at++] = digits.charCodeAt(index)
  return at
}

/** The caller owns the result, so the buffer can be used again. */
export function copyOut(length) {
  const bytes = Buffer.allocUnsafe(length)
  bytes.set(new Uint8Array(view.buffer, 0, length))
  return bytes
}
