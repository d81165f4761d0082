import { asc, desc } from 'drizzle-orm'
import { accountVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { hashAccountNumber, openAccountNumber } from '@/lib/partners/account-numbers'
import { StartupError } from './startup-error.mjs'

function wrongKey(name: string, variable: string, file: string): StartupError {
  return new StartupError(
    `The database was written with another ${name} key. Set ${variable} as it was, or restore secrets/${file} in the data folder from a backup.`,
  )
}

/**
 * With the wrong keys nothing old could be read, and what was written meanwhile would be lost once the right
 * ones came back. The oldest account and the newest stand for both sides of a change of key.
 */
export async function checkKeys({ db, vault }: Context): Promise<void> {
  for (const direction of [asc, desc]) {
    const [version] = await db.select().from(accountVersions).orderBy(direction(accountVersions.id)).limit(1)
    if (!version) return
    let number: string
    try {
      number = openAccountNumber(vault, version)
    } catch {
      throw wrongKey('encryption', 'REMITBOX_ENCRYPTION_KEY', 'encryption-key')
    }
    if (hashAccountNumber(vault, number) !== version.numberHash)
      throw wrongKey('look-up', 'REMITBOX_LOOKUP_KEY', 'lookup-key')
  }
}
