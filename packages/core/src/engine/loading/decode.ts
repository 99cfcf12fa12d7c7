import { isUtf8 } from 'node:buffer'
import { TemplateError } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'

const SAVE_AS_UTF8 = 'save the file as UTF-8'

/** Reads UTF-8, and UTF-16 with a byte-order mark. Anything else is refused, since a guess would garble it. */
export function decode(name: string, bytes: Buffer): Source {
  const mark = bytes.toString('hex', 0, 2)
  const isUtf16 = mark === 'fffe' || mark === 'feff'
  const source = withoutMark(name, isUtf16 ? decodeUtf16(bytes, mark === 'feff') : bytes.toString())
  const refuse = (start: number, reason: string) =>
    new TemplateError('encoding', `${reason}; ${SAVE_AS_UTF8}`, { source, start, end: start + 1 })

  const zero = source.text.indexOf('\0')
  if (zero !== -1)
    throw refuse(zero, 'this is a NUL, so the file is UTF-32, UTF-16 without a byte-order mark, or not text')
  if (isUtf16 && (bytes.length % 2 === 1 || !source.text.isWellFormed())) {
    const broken = source.text.search(/[\ud800-\udfff]/u)
    throw refuse(broken === -1 ? source.text.length : broken, 'this is not valid UTF-16')
  }
  if (!isUtf16 && !isUtf8(bytes)) {
    const again = Buffer.from(bytes.toString())
    const bad = bytes.findIndex((byte, i) => byte !== again[i])
    const before = withoutMark(name, bytes.toString('utf8', 0, bad === -1 ? bytes.length : bad)).text
    throw refuse(before.length, 'this is not UTF-8, and may be a legacy code page such as Windows-1252')
  }
  return source
}

export function withoutMark(name: string, text: string): Source {
  return { name, text: text.replace(/^\ufeff+/, '') }
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  return (isBigEndian ? units.swap16() : units).toString('utf16le')
}
