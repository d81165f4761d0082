import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { Actor } from '@/lib/identity/actor'
import { pickProfile, type BankProfile } from './bank-profile'

export type FullBankProfile = Required<BankProfile> & { routingNumber: string }

export async function getBankProfile({ db }: Context, actor: Actor): Promise<FullBankProfile> {
  const [bank] = await db.select().from(banks).where(eq(banks.id, actor.organizationId))
  if (!bank) throw notFound('bank')
  return { ...pickProfile(bank), routingNumber: bank.routingNumber }
}
