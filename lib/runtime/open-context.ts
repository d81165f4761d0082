import { connect, type Connection } from '@/db/client'
import type { Context } from '@/lib/context'
import { systemClock } from '@/lib/core/dates'
import { createVault } from '@/lib/storage/vault'
import type { ProcessConfig } from './config'

export type ProcessRole = 'web' | 'worker' | 'command'

export interface OpenContext extends Omit<Connection, 'db'> {
  context: Context
}

/** How a process shows in `pg_stat_activity`. */
export function applicationName(role: ProcessRole): string {
  return `remitbox-${role}`
}

export function openContext(
  role: ProcessRole,
  { databaseUrl, secrets }: Pick<ProcessConfig, 'databaseUrl' | 'secrets'>,
): OpenContext {
  const url = new URL(databaseUrl)
  url.searchParams.set('application_name', applicationName(role))
  const { db, client, close } = connect(url.href, { poolSize: role === 'web' ? 20 : 10 })
  const vault = createVault({
    encryptionKeys: secrets.encryptionKeys.map((key) => Buffer.from(key, 'base64')),
    lookupKey: Buffer.from(secrets.lookupKey, 'base64'),
  })
  return { context: { db, clock: systemClock, vault }, client, close }
}
