import path from 'node:path'

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return !/^\.\.(?:[/\\]|$)/.test(relative) && !path.isAbsolute(relative)
}
