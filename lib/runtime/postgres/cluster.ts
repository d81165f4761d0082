import { execFileSync, spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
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

function handOver(path: string): void {
  const user = findPostgresUser()
  if (!user || !existsSync(path) || statSync(path).uid === user.uid) return
  execFileSync('chown', ['-Rh', `${user.uid}:${user.gid}`, path])
}

/**
 * Makes the folder ready for the user who will run Postgres. Under root that user may be unable to walk down
 * to it, so it gets the folder as an open descriptor, and no permission above has to be loosened.
 */
export async function prepareFolder(folder: string): Promise<RunProgram> {
  const user = findPostgresUser()
  const binaries = await findBinaries(user)
  mkdirSync(folder, { recursive: true })
  // The folder stays ours, so that the other user cannot plant a link where root will write.
  chmodSync(folder, user ? 0o711 : 0o700)
  handOver(join(folder, CLUSTER))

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
  const draft = join(folder, 'draft')
  rmSync(draft, { recursive: true, force: true, maxRetries: 5 })
  mkdirSync(draft, { mode: 0o700 })
  writeFileSync(passwordFile, password, { mode: 0o600 })
  for (const path of [draft, passwordFile]) handOver(path)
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
  renameSync(draft, join(folder, CLUSTER))
}
