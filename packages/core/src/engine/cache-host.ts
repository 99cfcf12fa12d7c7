import type { Source } from '../errors/source.js'
import type { CacheHost } from '../runtime/parts/cache.js'
import type { FileVersion } from '../runtime/parts/cache-entry.js'
import { digestOf } from '../runtime/parts/cache-keys.js'
import type { CompiledTemplate } from '../runtime/render.js'
import type { Settings } from './settings.js'

const digests = new WeakMap<object, string>()

function digestOnce(owner: object, text: () => string): string {
  const digest = digests.get(owner) ?? digestOf(text())
  digests.set(owner, digest)
  return digest
}

/** Tells the `cache` tag which files a template was compiled from, and whether they still read the same. */
export function cacheHost(
  { markupCache, precompiled }: Settings,
  sourcesOf: (compiled: CompiledTemplate) => readonly Source[],
  load: (name: string) => Source,
): CacheHost {
  // A module does not say what was copied into each of its programs, so any change to it counts.
  const ofModule = precompiled
    ? digestOnce(precompiled.stored, () => JSON.stringify(precompiled.stored.templates.map(({ text }) => text)))
    : ''
  const versionOf = (source: Source): FileVersion => [source.name, ofModule + digestOnce(source, () => source.text)]
  return {
    cache: markupCache,
    filesOf: (compiled) => sourcesOf(compiled).map(versionOf),
    isCurrent([name, digest]) {
      try {
        return versionOf(load(name))[1] === digest
      } catch {
        // Rendering the body meets the same fault, and knows which tag to blame.
        return false
      }
    },
  }
}
