import { helpers } from '#internal'

/*
 * The author's code shares its scopes with generated code. A variable that would hide one of the generator's is renamed,
 * and JavaScript's own messages, which quote the code, are turned back into the author's words.
 */

const SUFFIX = '$ejs'
const FIXED =
  /^(?:r|out|at|words|depth|runtime|sites|links|noText|t(?:ext)?\d+|\$(?:ejs|host|data|given|vars|name|more|value))$|_\d+$/

export function isGenerated(name: string): boolean {
  return FIXED.test(name) || Object.hasOwn(helpers, name)
}

/** The author's name as it stands in generated code. */
export function hygienic(name: string): string {
  return isGenerated(name) ? name + SUFFIX : name
}

export function asWritten(name: string): string {
  return name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : name
}

export function inAuthorsWords(message: string): string {
  return message.replace(/\b(?:(\w+)_\d+(?:\(\.\.\.\))?\.(?=\1\b)|v_\d+\(\.\.\.\)\.)|\$vars\.|(?<=[\w$])\$ejs\b/g, '')
}
