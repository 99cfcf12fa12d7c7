import { tableOf } from './builtin.js'
import { caseModifiers } from './case.js'
import { choiceModifiers } from './choices.js'
import { dateModifiers } from './dates/dates.js'
import { timeagoModifiers } from './dates/timeago.js'
import { encodingModifiers } from './encodings.js'
import { classModifiers } from './html/classes.js'
import { htmlModifiers } from './html/html.js'
import { linkModifiers } from './html/urlize.js'
import { listModifiers } from './lists/lists.js'
import { rowModifiers } from './lists/rows.js'
import { sortingModifiers } from './lists/sorting.js'
import { lazy } from './memo.js'
import { conversionModifiers } from './numbers/conversions.js'
import { localNumberModifiers } from './numbers/local-numbers.js'
import { numberModifiers } from './numbers/numbers.js'
import { indentModifiers } from './text/indent.js'
import { replacingModifiers } from './text/replacing.js'
import { textModifiers } from './text/text.js'

/** Each of these files defines its modifiers whole: function, type, parameters and help. */
const GROUPS = [
  caseModifiers,
  choiceModifiers,
  classModifiers,
  conversionModifiers,
  dateModifiers,
  encodingModifiers,
  htmlModifiers,
  indentModifiers,
  linkModifiers,
  listModifiers,
  localNumberModifiers,
  numberModifiers,
  replacingModifiers,
  rowModifiers,
  sortingModifiers,
  textModifiers,
  timeagoModifiers,
] as const

export const builtinModifiers = lazy(() => tableOf(Object.assign({}, ...GROUPS.map((group) => group()))))

type Merged<Groups> = Groups extends readonly [() => infer First, ...infer Rest] ? First & Merged<Rest> : unknown
type Definitions = Merged<typeof GROUPS>

/** The built-in modifiers as a template calls them. */
export type Signatures = { readonly [Name in keyof Definitions]: NonNullable<Definitions[Name]['signature']> }
