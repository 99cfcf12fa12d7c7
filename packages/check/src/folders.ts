import path from 'node:path'
import { isFile } from '#internal'

/** A folder and those that hold it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)]
}

/** The path of the file `name` in `folder`, or else in the nearest folder above that has one. */
export function findUpwards(folder: string, name: string): string | undefined {
  return foldersFrom(path.resolve(folder))
    .map((one) => path.join(one, name))
    .find(isFile)
}
