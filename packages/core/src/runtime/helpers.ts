import { callAction, escapeParts, holdsNodes, joinParts, partsOf, partsOfAsync } from './actions.js'
import { call, callVariable, helper, helperIfAny, isCallable, wrongCall } from './calls.js'
import { asContent, isRendering, markupOf, markupOfAsync, namedSlots } from './content.js'
import { escapers } from './escape/escapers.js'
import { Words } from './escape/words.js'
import { exported, exportsOf, withoutMissing } from './imports.js'
import { ForLoop } from './loops/loop.js'
import { startLoop, startReversed, unpack } from './loops/loop-sources.js'
import { Macro, macroOf } from './macros.js'
import {
  applyNative,
  callNative,
  inTag,
  isTrustedUrl,
  nativeMember,
  nativeMethod,
  picked,
  printable,
  printedPath,
  printedValue,
  variablesFor,
} from './native.js'
import { putEscaped, putRaw, putText } from './output/put.js'
import { Text } from './output/text.js'
import { INVALID, inDoubt, invalidText, invoke, keyed, member, method, variable } from './paths.js'
import { givenProp, requireProp } from './props.js'
import { ComputedKey, MISSING } from './values/lookup.js'
import { Trusted, unwrapped } from './values/markup.js'
import { add, contains, divide, equal, multiply, negate, order, remainder, same, subtract } from './values/operators.js'
import { ownList } from './values/own-lists.js'
import { truthy } from './values/truth.js'
import { isThenable, ready, toText } from './values/values.js'
import { holdsThenable } from './waiter.js'

/** All that generated code may call. Precompiled modules rely on it, so a change here needs a new `PRECOMPILED_FORMAT`. */
export const helpers = {
  ...escapers,
  ...{ same, order, add, subtract, multiply, divide, remainder, negate, equal, contains },
  ...{ toText, truthy, ready, isThenable, holdsThenable, unwrapped, Words },
  ...{ inDoubt, variable, member, keyed, method, invoke, invalidText, MISSING, INVALID, proto: Object.prototype },
  ...{ givenProp, requireProp },
  ...{ startLoop, startReversed, unpack, ForLoop, moved: ForLoop.moved },
  ...{ callAction, partsOf, partsOfAsync, holdsNodes, joinParts, escapeParts },
  ...{ Text, putText, putRaw, putEscaped },
  ...{ markupOf, markupOfAsync, isRendering, asContent, namedSlots },
  ...{ call, callVariable, isCallable, wrongCall, helper, helperIfAny, ownList, ComputedKey },
  ...{ Macro, macroOf, homeOf: Macro.homeOf, runMacro: Macro.run, exportsOf, exported, withoutMissing },
  ...{
    picked,
    nativeMember,
    nativeMethod,
    variablesFor,
    callNative,
    applyNative,
    printable,
    inTag,
    isTrustedUrl,
    printedPath,
    printedValue,
    Trusted,
  },
}

export type HelperName = keyof typeof helpers
