import { copyOut, shortText, writeEscaped, writeLong, writeNumber, writeShort } from './bytes.js'

const beforeTitle = shortText('<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>')
const afterTitle = Buffer.from(
  '</title><link rel="stylesheet" href="/assets/shop.css"></head><body><header class="masthead">' +
    '<a class="logo" href="/">Harbour Goods</a>',
)
const beforeUserId = shortText('<a class="account" href="/users/')
const beforeUserName = shortText('">')
const signIn = shortText('<a class="account" href="/login">Sign in')
const beforeHeading = shortText('</a></header><main><h1>')
const footer = Buffer.from(
  '</main><footer class="legal">Prices include VAT. <a href="/terms">Terms of sale</a></footer></body></html>',
)

/** Writes up to the end of the heading's text. */
export function startPage({ title, user }) {
  let at = writeEscaped(writeShort(0, beforeTitle), title)
  at = writeLong(at, afterTitle)
  if (user) {
    at = writeNumber(writeShort(at, beforeUserId), user.id)
    at = writeEscaped(writeShort(at, beforeUserName), user.fullName)
  } else {
    at = writeShort(at, signIn)
  }
  return writeEscaped(writeShort(at, beforeHeading), title)
}

export const finishPage = (at) => copyOut(writeLong(at, footer))
