import { and, eq, ne, sql } from 'drizzle-orm'
import { takeNamedLock } from '@/db/named-lock'
import { organizations } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { NETWORK_EDI_ID } from '@/lib/core/edi-id'
import { randomCode } from '@/lib/core/ids'
import { errorAt } from '@/lib/core/problems'
import { toAscii } from '@/lib/core/text'

/** The start of the name, so that it can be recognized, and a random end, so that it is free. */
export function makeUpEdiId(name: string): string {
  const letters = toAscii(name)
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '')
  return `ZZ:${letters.slice(0, 9)}${randomCode(6)}`
}

/** Refuses an id that belongs to anyone else, and keeps it free until the transaction ends. */
export async function claimEdiId(tx: Transaction, organizationId: string, ediId: string): Promise<void> {
  const wanted = ediId.toUpperCase()
  await takeNamedLock(tx.db, 'edi ids')
  const holders = await tx.db.$count(
    organizations,
    and(eq(sql`upper(${organizations.ediId})`, wanted), ne(organizations.id, organizationId)),
  )
  if (holders > 0 || wanted === `${NETWORK_EDI_ID.qualifier}:${NETWORK_EDI_ID.id}`) {
    throw invalid([
      errorAt('ediId', 'edi_id_taken', `${ediId} is already in use on this network. Choose another.`),
    ])
  }
}
