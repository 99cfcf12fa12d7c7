import { prose } from '../pages/prose.js'
import { shortText, writeEscaped, writeLong, writeNumber, writeShort } from './bytes.js'
import { finishPage, startPage } from './layout.js'

const beforeRevision = shortText('</h1><p class="revision">Revision ')
const beforeDate = shortText(', in force from ')
const beforeUrl = Buffer.from(`.</p>${prose}<p class="contact">Questions go to <a href="`)
const beforeName = shortText('">')
const afterName = shortText('</a>.</p>')

export function terms(data) {
  let at = writeNumber(writeShort(startPage(data), beforeRevision), data.revision)
  at = writeEscaped(writeShort(at, beforeDate), data.effectiveDate)
  at = writeEscaped(writeLong(at, beforeUrl), data.contact.url)
  at = writeEscaped(writeShort(at, beforeName), data.contact.name)
  return finishPage(writeShort(at, afterName))
}
