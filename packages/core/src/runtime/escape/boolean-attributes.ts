const words = (list: string) => new Set(list.split(' '))

/** HTML's attributes that are on whenever they are there, whatever their value. */
export const BOOLEAN_ATTRIBUTES: ReadonlySet<string> = words(
  'allowfullscreen alpha async autofocus autoplay checked controls default defer disabled disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus shadowrootserializable',
)

const TRUE_OR_FALSE = [
  /^aria-(?:atomic|busy|checked|current|disabled|expanded|grabbed|haspopup|hidden|invalid|modal|multiline|multiselectable|pressed|readonly|required|selected)$/,
  /^(?:contenteditable|draggable|spellcheck|writingsuggestions|focusable|preservealpha)$/,
  /^(?:data-)?hx-(?:boost|history|push-url|replace-url|validate)(?::inherited)?$/,
]

/** Whether an attribute's values are the words `true` and `false`, so that leaving it out means neither. */
export function takesTrueOrFalse(name: string): boolean {
  return TRUE_OR_FALSE.some((pattern) => pattern.test(name))
}

/** Whether a boolean attribute with this for its whole value is left out. */
export function isOff(value: unknown): boolean {
  return value === false || value === null || value === undefined
}
