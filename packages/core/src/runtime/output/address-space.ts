// biome-ignore lint/style/noRestrictedImports: Node has no quick way to ask for a limit, so this reads it from the system
import fs from 'node:fs'

/** V8 reserves up to 10 GiB of addresses for any WebAssembly memory. Node's `fetch` needs one too, and an app may need more. */
const ENOUGH = 4 * 10 * 2 ** 30

/** Whether `ulimit -v` leaves so little that taking a WebAssembly memory could starve the rest of the process. */
export function isAddressSpaceShort(): boolean {
  // Deno would ask its user for leave to read these files.
  if (process.platform !== 'linux' || 'Deno' in globalThis) return false
  const limit = figureIn('/proc/self/limits', /^Max address space\s+(\d+)/m)
  if (limit === undefined) return false
  const usedKilobytes = figureIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0
  return limit - usedKilobytes * 1024 < ENOUGH
}

function figureIn(file: string, pattern: RegExp): number | undefined {
  try {
    const digits = pattern.exec(fs.readFileSync(file, 'latin1'))?.[1]
    return digits === undefined ? undefined : Number(digits)
  } catch {
    return undefined
  }
}
