// A lock between processes that a killed holder cannot leave shut. It is plain JavaScript because the
// bootstrap needs it before anything is installed.
//
// The lock is a folder with one file, named for its holder. Renaming a folder succeeds only onto a missing or
// empty one, and a dead holder's file is removed by its own name, so two contenders cannot both win.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { runningPid, stampProcess } from './process-stamp.mjs'

/**
 * @param {string} path
 * @returns {(() => void) | undefined} The function that releases the lock, or nothing if it is held.
 */
export function tryLock(path) {
  if (lockHolder(path) !== undefined) return undefined
  const stamp = stampProcess(process.pid)
  const claim = `${path}.${stamp}`
  mkdirSync(claim, { recursive: true })
  writeFileSync(join(claim, stamp), '')
  try {
    renameSync(claim, path)
    return () => rmSync(join(path, stamp), { force: true })
  } catch (error) {
    rmSync(claim, { recursive: true })
    const { code } = /** @type {NodeJS.ErrnoException} */ (error)
    if (code === 'ENOTEMPTY' || code === 'EEXIST') return undefined
    throw error
  }
}

/**
 * Clears a dead holder away as it looks.
 * @param {string} path
 * @returns {number | undefined} The id of the process that holds the lock.
 */
export function lockHolder(path) {
  mkdirSync(path, { recursive: true })
  for (const stamp of readdirSync(path)) {
    const pid = runningPid(stamp)
    if (pid !== undefined) return pid
    rmSync(join(path, stamp), { force: true })
  }
  return undefined
}

/**
 * Waits its turn for as long as it takes.
 * @template T
 * @param {string} path
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(path, work) {
  let release
  while (!(release = tryLock(path))) await sleep(200)
  try {
    return await work()
  } finally {
    release()
  }
}
