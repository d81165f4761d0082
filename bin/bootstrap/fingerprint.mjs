import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_ROOT } from '../../lib/runtime/project-root.mjs'

/**
 * @param {string} path From the project's folder.
 * @returns {string} The file's text, or nothing if there is no such file.
 */
export function readProjectFile(path) {
  const file = join(PROJECT_ROOT, path)
  return existsSync(file) ? readFileSync(file, 'utf8') : ''
}

/**
 * A hash of names and contents. Times would not do: a clone, a copy and a branch switch all change them.
 * @param {string[]} paths From the project's folder.
 * @returns {string}
 */
export function fingerprint(paths) {
  const hash = createHash('sha256')
  for (const path of paths.toSorted()) hash.update(`${path}\0${readProjectFile(path)}\0`)
  return hash.digest('hex')
}
