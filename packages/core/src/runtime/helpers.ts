import { callAction, escapeParts, holdsNodes, joinParts, partsOf, partsOfAsync } from './actions.js'
import { joinedList, joinedObject, keywordsOf, restOf, spreadCall, spreadItems, spreadNamed } from './arguments.js'
import { call, helper, helperIfAny, isCallable, receiverOf, wrongCall } from './calls.js'
import { isRendering, markupOf, markupOfAsync } from './content.js'
import { isOff } from './escape/boolean-attributes.js'
import { CompatiblePrint } from './escape/compatible/print.js'
import { escapers } from './escape/escapers.js'
import { Words } from './escape/words.js'
import { exported, exportsOf, withoutMissing } from './imports.js'
import { ForLoop } from './loops/loop.js'
import { startLoop, startReversed, unpack } from './loops/loop-sources.js'
import { Macro, macroOf } from './macros.js'
import { applyAsNunjucks, callAsNunjucks, variablesFor } from './nunjucks-calls.js'
import { inTag, isTrustedUrl, printable, printedPath, printedValue } from './nunjucks-prints.js'
import { HeldTag } from './output/held-tag.js'
import { putAttribute, putEscaped, putRaw, putText, putWithEntities } from './output/put.js'
import { Text } from './output/text.js'
import { cached, cachedAsync } from './parts/cache.js'
import { defer, deferAsync } from './parts/defer.js'
import { attempt, attemptAsync } from './parts/try.js'
import { callVariable, inDoubt, isValid, itemMember, keyed, local, member, method, variable } from './paths.js'
import { keyedMember, operand, picked, pickedNow, plainMember, plainMethod, plus, power, times } from './plain-reads.js'
import { CallVariables, givenProp, requireProp, undeclared } from './props.js'
import { isFilled, namedSlots, slotOf } from './slots.js'
import { onceKey } from './stacks.js'
import { ComputedKey, MISSING } from './values/lookup.js'
import { Trusted, unwrapped } from './values/markup.js'
import { add, contains, divide, equal, multiply, negate, order, remainder, same, subtract } from './values/operators.js'
import { ownList } from './values/own-lists.js'
import { truthy } from './values/truth.js'
import { isThenable, ready, toText } from './values/values.js'
import { holdsThenable } from './waiter.js'
import { known, putWhole, wait, whole } from './waiting.js'

/** All that generated code may call. Precompiled modules rely on it, so a change here needs a new `PRECOMPILED_FORMAT`. */
export const helpers = {
  ...escapers,
  ...{ same, order, add, subtract, multiply, divide, remainder, negate, equal, contains },
  ...{ toText, truthy, ready, isThenable, holdsThenable, known, wait, whole, putWhole, unwrapped },
  ...{ Words, CompatiblePrint, isOff },
  ...{ inDoubt, variable, member, itemMember, callVariable, keyed, method, local },
  ...{ isValid, MISSING, proto: Object.prototype },
  ...{ defer, deferAsync, attempt, attemptAsync, cached, cachedAsync },
  ...{ givenProp, requireProp, CallVariables, undeclared, HeldTag, onceKey },
  ...{ joinedList, joinedObject, keywordsOf, restOf, spreadCall, spreadItems, spreadNamed },
  ...{ startLoop, startReversed, unpack, ForLoop, moved: ForLoop.moved },
  ...{ callAction, partsOf, partsOfAsync, holdsNodes, joinParts, escapeParts },
  ...{ Text, putText, putRaw, putEscaped, putAttribute, putWithEntities },
  ...{ markupOf, markupOfAsync, isRendering, slotOf, namedSlots, isFilled },
  ...{ call, isCallable, receiverOf, wrongCall, helper, helperIfAny, ownList, ComputedKey },
  ...{ Macro, macroOf, homeOf: Macro.homeOf, runMacro: Macro.run, exportsOf, exported, withoutMissing },
  ...{ picked, pickedNow, plainMember, keyedMember, plainMethod, plus, times, power, operand },
  ...{ variablesFor, callAsNunjucks, applyAsNunjucks },
  ...{ printable, inTag, isTrustedUrl, printedPath, printedValue, Trusted },
}

export type HelperName = keyof typeof helpers
