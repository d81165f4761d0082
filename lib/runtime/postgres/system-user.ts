import { spawnSync } from 'node:child_process'
import { StartupError } from '../startup-error.mjs'

export interface SystemUser {
  uid: number
  gid: number
}

const CANDIDATES = ['remitbox', 'postgres', 'nobody']

function idOf(flag: '-u' | '-g', name: string): number {
  return Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout)
}

/** Postgres will not run as root, so root runs it as someone else. Anyone else runs it as themselves. */
export function findPostgresUser(): SystemUser | undefined {
  if (process.getuid?.() !== 0) return undefined
  const name = process.platform === 'linux' && CANDIDATES.find((candidate) => idOf('-u', candidate) > 0)
  if (name) return { uid: idOf('-u', name), gid: idOf('-g', name) }
  throw new StartupError(
    'Embedded Postgres cannot run as root here. Start as an ordinary user, or set DATABASE_URL.',
  )
}
