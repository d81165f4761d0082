import { join } from 'node:path'
import type { Context } from '@/lib/context'
import { checkKeys } from './check-keys'
import type { ProcessConfig } from './config'
import { isServerRunning, prepareDataFolder } from './data-folder'
import { openContext } from './open-context'
import { poll } from './poll'
import {
  findRunningPostgres,
  startEmbeddedPostgres,
  type EmbeddedOptions,
} from './postgres/embedded-postgres'
import { prepareDatabase } from './prepare-database'
import { tryLock, withLock } from './process-lock.mjs'
import { loadPostgresPassword, loadSecrets } from './secrets'
import type { Settings } from './settings'

export interface Installation {
  config: ProcessConfig
  close(): Promise<void>
}

interface OpenDatabase {
  url: string
  close(): Promise<void>
}

function borrowed(url: string): OpenDatabase {
  return { url, close: () => Promise.resolve() }
}

async function startOwn(options: EmbeddedOptions, release: () => void): Promise<OpenDatabase> {
  const server = await startEmbeddedPostgres(options)
  return { url: server.url, close: () => server.stop().finally(release) }
}

/** Whoever holds the lock runs Postgres. Only a server's is shared, since a command's may stop at any moment. */
async function openEmbedded(options: EmbeddedOptions, canShare: () => boolean): Promise<OpenDatabase> {
  const database = await poll(Infinity, () => {
    const release = tryLock(`${options.folder}.lock`)
    if (release) return startOwn(options, release)
    const url = canShare() && findRunningPostgres(options)
    return url ? borrowed(url) : undefined
  })
  return database!
}

/** Loads the secrets and gives a migrated database, starting embedded Postgres if it has to. */
export async function openInstallation(
  settings: Settings,
  user: 'server' | 'command',
): Promise<Installation> {
  const { isDemo, host, port, publicUrl, dataFolder, databaseUrl } = settings
  const { secrets, password } = await withLock(join(dataFolder, 'secrets.lock'), () =>
    Promise.resolve({
      secrets: loadSecrets(settings),
      password: databaseUrl ? '' : loadPostgresPassword(dataFolder),
    }),
  )
  const embedded = { folder: join(dataFolder, 'postgres'), password }
  const { url, close } = databaseUrl
    ? borrowed(databaseUrl)
    : await openEmbedded(embedded, () => user === 'command' && isServerRunning(dataFolder))
  const config = { isDemo, host, port, publicUrl, databaseUrl: url, secrets }
  try {
    await prepareDatabase(
      url,
      databaseUrl ? 'Check DATABASE_URL.' : `Restore ${dataFolder}/secrets from a backup.`,
    )
    await withContext(config, checkKeys)
  } catch (error) {
    await close()
    throw error
  }
  return { config, close }
}

/** Runs work on an open installation's data, on connections of its own. */
export async function withContext<T>(
  config: ProcessConfig,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  const { context, close } = openContext('command', config)
  return work(context).finally(close)
}

/** Runs a command on an installation's data, whether or not its server is running. */
export async function withInstallation<T>(
  settings: Settings,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  prepareDataFolder(settings)
  const { config, close } = await openInstallation(settings, 'command')
  return withContext(config, work).finally(close)
}
