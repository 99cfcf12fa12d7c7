import { onTestFinished, vi } from 'vitest'

/** The process warnings of the running test, as `{ code, message }`. They are collected and not printed. */
export function collectWarnings() {
  const warnings = []
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message, { code }) => {
    warnings.push({ code, message })
  })
  onTestFinished(() => spy.mockRestore())
  return warnings
}
