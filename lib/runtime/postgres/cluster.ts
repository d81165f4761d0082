import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { StartupError } from '../startup-error.mjs'
import { tieToThisProcess } from '../tie-to-this-process.mjs'
import { findBinaries } from './binaries'
import { findPostgresUser } from './system-user'

export const ROLE = 'remitbox'

/** The subfolder that Postgres calls its data directory. */
export const CLUSTER = 'cluster'

/** Runs a Postgres program. `args` is given the path by which that program reaches the folder. */
export type RunProgram = (name: 'initdb' | 'postgres', args: (folder: string) => string[]) => ChildProcess

/**
 * Makes the folder and hands it to the user who will run Postgres. Under root that user may be unable to walk
 * down to it, so it gets the folder as an open descriptor, and no permission above has to be loosened.
 */
export async function prepareFolder(folder: string): Promise<RunProgram> {
  const user = findPostgresUser()
  const binaries = await findBinaries(user)
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  if (user && statSync(folder).uid !== user.uid)
    spawnSync('chown', ['-Rh', `${user.uid}:${user.gid}`, folder])

  return (name, args) => {
    const descriptor = openSync(folder, 'r')
    try {
      const child = spawn(join(binaries, name), args(user ? '/proc/self/fd/3' : folder), {
        ...user,
        cwd: '/',
        env: { LC_ALL: 'C', TZ: 'UTC', NODE_ENV: process.env.NODE_ENV },
        stdio: ['ignore', 'ignore', 'pipe', descriptor],
      })
      return tieToThisProcess(child)
    } finally {
      closeSync(descriptor)
    }
  }
}

/** Builds the cluster under another name first, so that an interrupted first start leaves nothing half made. */
export async function ensureCluster(
  run: RunProgram,
  { folder, password, disposable }: { folder: string; password: string; disposable?: boolean },
): Promise<void> {
  if (existsSync(join(folder, CLUSTER))) return
  const passwordFile = join(folder, 'password')
  const { uid, gid } = statSync(folder)
  rmSync(join(folder, 'draft'), { recursive: true, force: true, maxRetries: 5 })
  writeFileSync(passwordFile, password, { mode: 0o600 })
  chownSync(passwordFile, uid, gid)
  const initdb = run('initdb', (path) => [
    `--pgdata=${path}/draft`,
    `--username=${ROLE}`,
    `--pwfile=${path}/password`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    // The built-in locale needs nothing of the system's, so an upgrade there cannot reorder an index.
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    ...(disposable ? ['--no-sync'] : []),
  ])
  const [complaint] = await Promise.all([text(initdb.stderr!), once(initdb, 'close')])
  rmSync(passwordFile)
  if (initdb.exitCode !== 0) {
    throw new StartupError(
      `Embedded Postgres could not be set up in ${folder}: ${complaint.trim().split('\n')[0]}`,
    )
  }
  renameSync(join(folder, 'draft'), join(folder, CLUSTER))
}
