import { HEAD } from './project.js'

const ROWS =
  '{> props rows: unknown[], ...rest: { id?: string } <}{> for r in rows <}{> if slots.row <}{= slots.row(r, forloop.counter) =}{> /if <}{> /for <}'

/** Each has a template, with `»` where the mistake is, and what must be said. Some have a second file, `part`. */
const PLANTED = {
  'unknown variable': ['{= »usr.name =}', 'no variable "usr"; did you mean "user"?'],
  'unknown local': ['{= »stie =}', 'no variable "stie"; did you mean "site"?'],
  'unknown field': ['{= user.»nmae =}', '"user" has no "nmae"; did you mean "name"?'],
  'unknown field after an emoji and CRLF': [
    '\r\n😀é{= "😀" + user.»aeg =}',
    '"user" has no "aeg"; did you mean "age"?',
  ],
  'unknown key in brackets': ['{= user[»"last-name"] =}', '"user" has no "last-name"'],
  'unknown name in a condition': ['{> if »usr <}{> /if <}', 'no variable "usr"'],
  'unknown field in a condition': ['{> if n and user.»adress <}{> /if <}', 'did you mean "address"?'],
  'unknown field ahead of a default': ['{= user.»nik ?? "" =}', '"user" has no "nik"'],
  'unknown field of a method': ['{= user.fullName.»lenght =}', '"user.fullName" has no "lenght"'],
  'unknown field of a promise': ['{= user.latest.»totl =}', 'did you mean "total"?'],
  'unknown field of a generic': ['{= page.rows.0.»totl =}', '"page.rows.0" has no "totl"'],
  'unknown field of an item': ['{> for o in user.orders <}{= o.»totl =}{> /for <}', '"o" has no "totl"'],
  "unknown field of a Map's value": ['{> for k, v in user.prefs <}{= v.»of =}{> /for <}', '"v" has no "of"'],
  'unknown field of forloop': ['{> for o in user.orders <}{= forloop.»index =}{> /for <}', 'did you mean "counter"?'],
  'unknown field after set': ['{> set u = user <}{= u.»nmae =}', '"u" has no "nmae"'],
  'unknown field after a second set': ['{> set u = user <}{> set u = 1 <}{= u.»name =}', '"u" has no "name"'],
  'unknown field in with': ['{> with u=user.joined <}{= u.»year =}{> /with <}', '"u" has no "year"'],
  'unknown field after modifiers': ['{= (user.orders>>dictsort("total")>>first).»totl =}', 'has no "totl"'],
  'unknown option of a format': ['{= n>>number(»styel="percent") =}', '"number" does not take'],
  'wrong value for an option': ['{= user.joined>>date(»dateStyle="lnog") =}', '"date" does not take'],
  'unknown field in a slot': ['{> component "card" title="a" <}{= user.»nmae =}{> /component <}', 'has no "nmae"'],
  'unknown field in a push': ['{> push "s" <}{= user.»nmae =}{> /push <}', 'has no "nmae"'],
  "unknown field in an action's argument": ['{> now user.»nmae <}', 'has no "nmae"'],
  "wrong call in an action's argument": ['{> now t(»n) <}', '"t" takes string here'],
  'variable out of its loop': ['{> for o in user.orders <}{> /for <}{= »o =}', 'no variable "o"'],
  'optional field': ['{= »user.nick =}', '"user.nick" may be missing'],
  'optional local': ['{= »viewer =}', '"viewer" may be missing'],
  'null owner': ['{= »user.address.city =}', '"user.address" may be null, and then has no "city"'],
  'optional owner': ['{= »user.manager.name =}', '"user.manager" may be missing, and then has no "name"'],
  'optional prop as an owner': ['{= »note.length =}', '"note" may be missing'],
  'null in the wrong branch': ['{> if user.address <}{> else <}{= »user.address.city =}{> /if <}', 'may be null'],
  'method of what may be missing': ['{= »user.manager.can("edit") =}', '"user.manager" may be missing'],
  "another member's field": ['{> if pay.kind == "cash" <}{= »pay.last4 =}{> /if <}', '"pay.last4" may be missing'],
  'misspelt member of a union': ['{> if pay.kind == »"crad" <}{> /if <}', '"pay.kind" is never "crad" here'],
  'string equal to a number': ['{> if »n == "2" <}{> /if <}', 'is never equal to "2"'],
  'number unequal to a string': ['{= »user.name != user.age =}', 'never equal to "user.age", which is number'],
  'number ordered against a word': ['{= »n > "many" =}', '"n" has no order against "many"'],
  'date ordered against a number': ['{= »user.joined < 2020 =}', 'has no order against 2020'],
  'arithmetic on a list': [
    '{= »user.orders * 2 =}',
    '"*" works on numbers, and is given "user.orders", which is Order[]',
  ],
  'in a number': ['{= 1 in »n =}', '"in" cannot look into "n", which is number'],
  'loop over a number': ['{> for x in »user.age <}{> /for <}', 'cannot loop over "user.age", which is number'],
  'loop over a date': ['{> for x in »user.joined <}{> /for <}', 'cannot loop over "user.joined", which is Date'],
  'unpacking what is no pair': ['{> for a, b in »user.orders <}{> /for <}', 'cannot take 2 values from each item'],
  'repeating a list': ['{> do »user.orders times <}{> /do <}', '"do" takes a count'],
  'function without its arguments': ['{= »user.can =}', '"user.can" is a function that needs arguments'],
  'call of what is no function': ['{= »user.age() =}', '"user.age" is not a function'],
  'unknown function': ['{= »tt("a") =}', 'no variable "tt"'],
  'unknown method': ['{= user.»cna("edit") =}', 'did you mean "can"?'],
  'wrong argument to a method': ['{= user.can(»"eat") =}', '"user.can" takes "edit" | "view" here, and is given "eat"'],
  'too few arguments': ['{= »t() =}', '"t" takes 1 to 2 arguments, and is given 0'],
  'too many arguments': ['{= »user.fullName(1) =}', '"user.fullName" takes 0 arguments, and is given 1'],
  'unknown named argument': ['{= t("a", »cuont=1) =}', '"cuont" is not one of the keys'],
  'wrong argument to a prop': ['{= format(»user.name) =}', '"format" takes number here'],
  'wrong value for a modifier': ['{= »user.orders>>currency("EUR") =}', '"currency" does not work on "user.orders"'],
  'wrong argument to a modifier': [
    '{= note>>truncatechars(»user.admin) =}',
    '"truncatechars" does not take "user.admin"',
  ],
  'misspelt key for a modifier': ['{= user.orders>>map(»"totl") =}', 'the items of "user.orders" have no "totl"'],
  'wrong value for a helper': ['{= »n>>t =}', '"t" takes string here, and is given "n", which is number'],
  "wrong argument to a library's modifier": ['{= "a">>shout(»"b") =}', '"shout" takes number here'],
  'unknown modifier': [
    '{= n>>»uper =}',
    'no modifier "uper" in the libraries, and no helper of that name in Locals; did you mean "upper"?',
  ],
  'wrong argument to a macro': [
    '{> macro m(a: number) <}{> /macro <}{= m(»user) =}',
    '"m" takes number as "a", and is given "user", which is User',
  ],
  'wrong argument to an imported macro': [
    '{> import "forms" as f <}{= f.field("a", width=»"b") =}',
    '"field" takes number as "width"',
  ],
  'wrong argument in a call': [
    '{> from "forms" import field <}{> call field(»1) <}{> /call <}',
    '"field" takes string as "name"',
  ],
  'unknown field in a macro': ['{> macro m(u: User) <}{= u.»nmae =}{> /macro <}', '"u" has no "nmae"'],
  "a caller's variable in a macro": ['{> set a = 1 <}{> macro m() <}{= »a =}{> /macro <}', 'no variable "a"'],
  'wrong default': ['{> macro m(a: number = »"one") <}{> /macro <}', '"m" takes number as "a", and is given "one"'],
  'wrong prop': [
    '{> component "card" title=»n <}{> /component <}',
    '"card.ptm" takes string as "title", and is given "n", which is number',
  ],
  'prop outside its union': [
    '{> component "card" title="a" size=»"xl" <}{> /component <}',
    'takes "s" | "l" as "size"',
  ],
  'prop that may be nothing': ['{> component "card" title=»note <}{> /component <}', 'which is string | undefined'],
  'prop that lacks fields': [
    '{> component "card" title="a" owner=»{name: "a"} <}{> /component <}',
    'takes User as "owner"',
  ],
  'missing prop': ['{> component »"card" <}{> /component <}', '"card.ptm" needs the prop "title"'],
  'unknown prop': [
    '{> component "card" title="a" »szie="s" <}{> /component <}',
    'has no prop "szie"; did you mean "size"?',
  ],
  'missing prop of an include': ['{> include »"card" <}', '"card.ptm" needs the prop "title"'],
  'wrong variable for an include': ['{> set title = 1 <}{> include »"card" <}', 'takes string as "title"'],
  'unknown field in a partial': [
    '{> for o in user.orders <}{> include "PART" <}{> /for <}',
    '"o" has no "totl"',
    '{= o.»totl =}',
  ],
  'unknown name under only': ['{> include "PART" only <}', 'no variable "user"', '{= »user =}'],
  'unknown field in an untyped component': [
    '{> component "PART" u=user <}{> /component <}',
    'has no "nmae"',
    '{= u.»nmae =}',
  ],
  'unknown field in a block': ['{> extends "base" <}{> block main <}{= user.»nmae =}{> /block <}', 'has no "nmae"'],
  "unknown field of a parent's variable": [
    '{> extends "base" <}{> block crumb <}{= crumb.»url =}{> /block <}',
    '"crumb" has no "url"',
  ],
  'unknown name in a block of an untyped parent': [
    '{> extends "PART" <}{> block a <}{= »usr =}{> /block <}',
    'no variable "usr"',
    '{> block a <}{> /block <}',
  ],
  "wrong value for a parent's prop": [
    '»{> extends "base" <}{> set heading = 1 <}',
    '"base.ptm" takes string as "heading"',
  ],
  "unknown field of a slot's parameter": [
    '{> component "PART" rows=user.orders <}{> slot row(order) <}{= order.»totl =}{> /slot <}{> /component <}',
    '"order" has no "totl"; did you mean "total"?',
    ROWS,
  ],
  "slot's parameters in the wrong order": [
    '{> component "PART" rows=user.orders <}{> slot row(n, order) <}{= order.»total =}{> /slot <}{> /component <}',
    '"order" has no "total"',
    ROWS,
  ],
  "slot's parameter that is never given": [
    '{> component "PART" rows=[1] <}{> slot row(a, b, »c) <}{> /slot <}{> /component <}',
    'the slot "row" is given nothing for "c"',
    ROWS,
  ],
  "wrong type on a slot's parameter": [
    '{> component "PART" rows=user.orders <}{> slot row(»order: User) <}{> /slot <}{> /component <}',
    '"slot row" takes User as "order"',
    ROWS,
  ],
  "slot's parameter from a declared prop, shown twice": [
    '{> component "PART" <}{> slot a(text) <}{= text.»lenght =}{> /slot <}{> /component <}',
    '"text" has no "lenght"',
    '{> props text: string = "" <}{= slots.a(text) =}{= slots.a(text=text) =}',
  ],
  "slot's parameter from a file with no props": [
    '{> component "PART" u=user <}{> slot a(who) <}{= who.»nmae =}{> /slot <}{> /component <}',
    '"who" has no "nmae"',
    '{= slots.a(u) =}',
  ],
  "slot's parameter from a macro": [
    '{> from "PART" import each <}{> call each(user.orders) <}{> slot one(o) <}{= o.»totl =}{> /slot <}{> /call <}',
    '"o" has no "totl"',
    '{> macro each(all) <}{> for x in all <}{= slots.one(x) =}{> /for <}{> /macro <}',
  ],
  'unknown name in an attribute': ['{> component "PART" rows=[] id=»usr /<}', 'no variable "usr"', ROWS],
  'attribute that the type of rest lacks': ['{> component "PART" rows=[] »lang="a" /<}', 'as "lang"', ROWS],
  'wrong prop in a spread': ['{> component "card" »...{title: 1} /<}', '"card.ptm" does not take what is in'],
  'spread of a number in a list': ['{= [...»n] =}', '"..." takes a list here'],
  'unknown field after a spread': ['{= ({...user, a: 1}).»b =}', 'has no "b"'],
  'missing value for a required prop': [
    '{> component "PART" a=»user.nick /<}',
    '"user.nick" may be missing',
    '{> props a <}',
  ],
  'unknown field in defer': ['{> defer <}{= user.»nmae =}{> /defer <}', '"user" has no "nmae"'],
  'unknown field in fallback': ['{> defer <}{> fallback <}{= user.»nmae =}{> /defer <}', '"user" has no "nmae"'],
  'unknown field in try': ['{> try <}{= user.»nmae =}{> /try <}', '"user" has no "nmae"'],
  'unknown field in catch': ['{> try <}{> catch <}{= user.»nmae =}{> /try <}', '"user" has no "nmae"'],
  'unknown field in cache': ['{> cache "a" <}{> set a = {b: 1} <}{= a.»c =}{> /cache <}', '"a" has no "c"'],
  'unknown field in a key': ['{> cache "a" user.»nmae <}{> /cache <}', '"user" has no "nmae"'],
  'variable of defer after it': ['{> defer <}{> set a = 1 <}{> /defer <}{= »a =}', 'no variable "a"'],
  'variable of defer in fallback': ['{> defer <}{> set a = 1 <}{> fallback <}{= »a =}{> /defer <}', 'no variable "a"'],
  'variable of cache after it': ['{> cache "a" <}{> set a = 1 <}{> /cache <}{= »a =}', 'no variable "a"'],
  'nothing from catch': [
    '{> try <}{> set u = user <}{> catch <}{> set u = None <}{> /try <}{= »u.name =}',
    '"u" may be null',
  ],
  "number as a cache's name": ['{> cache »n <}{> /cache <}', '"cache" takes a string as its name'],
  'object in a key': ['{> cache "a" »user <}{> /cache <}', 'key cannot hold "user", which is User'],
  'instance in a key': ['{> cache "a" »page.rows.0.id <}{> /cache <}', 'key cannot hold "page.rows.0.id"'],
  'list of objects in a key': ['{> cache "a" »user.orders <}{> /cache <}', 'key cannot hold "user.orders"'],
  'optional prop in a key': ['{> cache "a" »note <}{> /cache <}', 'put "?? None" after what may be missing'],
  'text as ttl': ['{> cache "a" ttl=»"60" <}{> /cache <}', '"ttl" takes a number of seconds, and is given "60"'],
  'unknown type': ['{> macro m(a: Array<»Usr>) <}{> /macro <}', "Cannot find name 'Usr'"],
  'unknown module': ['{> import type { A } from »"./absent.js" <}', "Cannot find module './absent.js'"],
  'unknown export': ['{> import type { »Usre } from "../src/types.js" <}', 'has no exported member'],
  'wrong syntax in a type': ['{> macro m(a: string »number) <}{> /macro <}', 'expected'],
}

export function placeIn(file, text) {
  const lines = text.slice(0, text.indexOf('»')).split('\n')
  return { file, line: lines.length, column: [...lines.at(-1)].length + 1 }
}

export const MISTAKES = Object.entries(PLANTED).map(([name, [body, message, part]], index) => {
  const [page, partial] = [`wrong-${index}.ptm`, `wrong-${index}-part.ptm`]
  const texts = { [page]: HEAD + body.replace('PART', partial), ...(part && { [partial]: part }) }
  const [marked] = Object.entries(texts).filter(([, text]) => text.includes('»'))
  const files = Object.fromEntries(
    Object.entries(texts).map(([file, text]) => [`views/${file}`, text.replace('»', '')]),
  )
  return { name, files, message, place: placeIn(...marked) }
})
