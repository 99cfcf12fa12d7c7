/*
 * Several roots may have a file of one name, and the first hides the others. A file that extends its own name gets the
 * next of them, which needs a name of its own, for errors and in a precompiled module: the second `base.ptm` is `base^2.ptm`.
 */

const RANKED = /^((?:.*\/)?[^/.]*)\^([2-9]|[1-9]\d)((?:\.[^/]*)?)$/s

export function rankOf(name: string): { plain: string; rank: number } {
  const [, stem, rank, extension] = RANKED.exec(name) ?? []
  return rank === undefined ? { plain: name, rank: 1 } : { plain: `${stem}${extension}`, rank: Number(rank) }
}

export function rankedName(plain: string, rank: number): string {
  return rank === 1 ? plain : plain.replace(/^(?:.*\/)?[^/.]*/s, (stem) => `${stem}^${rank}`)
}
