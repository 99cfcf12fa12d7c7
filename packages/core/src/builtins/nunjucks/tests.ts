import { isSet } from '../../realms.js'
import { isCallable } from '../../runtime/calls.js'
import { Markup, unwrapped } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { isText, ready } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { tableOfFunctions } from '../builtin.js'
import { lazy } from '../memo.js'
import { isNothing, isTruthy, numberFor, operand, textFor } from './conversions.js'

/** What a test looks at. Markup stays an object, as a safe string is in Nunjucks. */
const subject = (value: unknown) => (typeof value === 'object' ? unwrapped(ready(value)) : value)

const same = (a: unknown, b: unknown) => subject(a) === subject(b)
const greater = (a: unknown, b: unknown) => operand(a) > operand(b)
const less = (a: unknown, b: unknown) => operand(a) < operand(b)

function iterable(value: unknown): boolean {
  if (isNothing(value)) throw wrongValue('iterable', 'a value that is there', value)
  return isText(value) || Symbol.iterator in Object(ready(value))
}

function mapping(given: unknown): boolean {
  const value = subject(given)
  return typeof value === 'object' && value !== null && !isCallable(value) && !Array.isArray(value) && !isSet(value)
}

export const nunjucksTests = lazy(testTable)

function testTable() {
  return tableOfFunctions({
    callable: (value) => isCallable(subject(value)),
    defined: (value) => value !== undefined,
    divisibleby: (value, divisor) => numberFor('divisibleby', value) % numberFor('divisibleby', divisor) === 0,
    eq: same,
    equalto: same,
    escaped: (value) => typeof value === 'object' && adopted(subject(value)) instanceof Markup,
    even: (value) => numberFor('even', value) % 2 === 0,
    falsy: (value) => !isTruthy(value),
    ge: (a, b) => operand(a) >= operand(b),
    greaterthan: greater,
    gt: greater,
    iterable,
    le: (a, b) => operand(a) <= operand(b),
    lessthan: less,
    lower: (value) => textFor('lower', value).toLowerCase() === subject(value),
    lt: less,
    mapping,
    ne: (a, b) => !same(a, b),
    null: (value) => subject(value) === null,
    number: (value) => typeof subject(value) === 'number',
    // A negative number is never odd, since its remainder is -1.
    odd: (value) => numberFor('odd', value) % 2 === 1,
    sameas: same,
    string: (value) => typeof subject(value) === 'string',
    truthy: isTruthy,
    undefined: (value) => value === undefined,
    upper: (value) => textFor('upper', value).toUpperCase() === subject(value),
  })
}
