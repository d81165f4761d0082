import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Secrets } from './config'
import type { Settings } from './settings'
import { StartupError } from './startup-error.mjs'

const SECRET_BYTES = 32

/** Reads a secret's file, making it first if need be. The caller keeps other processes out meanwhile. */
function keptSecret(dataFolder: string, name: string, encoding: 'base64' | 'hex' = 'base64'): string {
  const folder = join(dataFolder, 'secrets')
  const file = join(folder, name)
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    // Flushed and then renamed: a key that a power cut loses takes the data with it.
    writeFileSync(`${file}.new`, `${randomBytes(SECRET_BYTES).toString(encoding)}\n`, {
      mode: 0o600,
      flush: true,
    })
    renameSync(`${file}.new`, file)
  }
  const secret = readFileSync(file, 'utf8').trim()
  if (Buffer.from(secret, encoding).length === SECRET_BYTES) return secret
  throw new StartupError(`${file} is damaged. Restore it from a backup.`)
}

/** A secret that the operator set is used as given, and never written down. */
export function loadSecrets({ dataFolder, secrets }: Pick<Settings, 'dataFolder' | 'secrets'>): Secrets {
  return {
    encryptionKeys: secrets.encryptionKeys ?? [keptSecret(dataFolder, 'encryption-key')],
    lookupKey: secrets.lookupKey ?? keptSecret(dataFolder, 'lookup-key'),
    authSecret: secrets.authSecret ?? keptSecret(dataFolder, 'auth-secret'),
  }
}

export function loadPostgresPassword(dataFolder: string): string {
  return keptSecret(dataFolder, 'postgres-password', 'hex')
}
