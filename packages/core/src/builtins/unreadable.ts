import { isDate } from '../realms.js'
import { isText, toText } from '../runtime/values/values.js'
import type { BuiltinCall } from './builtin.js'

/** What a modifier gives for a value that is not the `wanted` date or number. Only a missing one passes in silence. */
export function unreadable(
  { warn }: BuiltinCall,
  modifier: string,
  wanted: 'date' | 'number',
  value: unknown,
  result = '',
): string {
  if (isText(value) ? toText(value).trim() !== '' : isDate(value)) {
    const example = wanted === 'date' ? '"2026-03-01"' : '"1234"'
    const reason = `"${modifier}" cannot read this value as a ${wanted}, and prints ${result || 'nothing'}; pass one such as ${example}`
    warn('STRANA_UNREADABLE_VALUE', reason)
  }
  return result
}
