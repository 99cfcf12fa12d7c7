import { shortText, writeEscaped, writeNumber, writeShort } from './bytes.js'
import { finishPage, startPage } from './layout.js'

const beforeAvatar = shortText('</h1><img class="avatar" src="')
const beforeName = shortText('" alt=""><p class="greeting">Welcome back, ')
const afterName = shortText('.')
const beforeUnread = shortText(' You have ')
const afterUnread = shortText(' new messages.')
const beforeOrders = shortText('</p><ul class="orders">')
const beforeId = shortText('<li class="order"><a href="/orders/')
const beforeSummary = shortText('">')
const beforePrice = shortText('</a> for $')
const afterOrder = shortText('</li>')
const afterOrders = shortText('</ul>')

export function account(data) {
  const { user } = data
  let at = writeEscaped(writeShort(startPage(data), beforeAvatar), user.avatar)
  at = writeShort(writeEscaped(writeShort(at, beforeName), user.fullName), afterName)
  if (user.unread > 0) at = writeShort(writeNumber(writeShort(at, beforeUnread), user.unread), afterUnread)
  at = writeShort(at, beforeOrders)
  for (const order of data.orders) {
    at = writeNumber(writeShort(at, beforeId), order.id)
    at = writeEscaped(writeShort(at, beforeSummary), order.summary)
    at = writeShort(writeNumber(writeShort(at, beforePrice), order.price), afterOrder)
  }
  return finishPage(writeShort(at, afterOrders))
}
