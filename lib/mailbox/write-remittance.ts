import { and, eq, isNull } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { accounts, accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { Stream } from '@/lib/core/collections'
import type { Remittance } from '@/lib/core/remittance'
import type { DepositAccount, DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { openAccountNumber } from '@/lib/partners/account-numbers'
import type { Owner } from './load-addressee'
import type { RemittanceWriter } from './remittance-formats'

const sealedAccount = {
  id: accountVersions.id,
  routingNumber: accountVersions.routingNumber,
  numberCiphertext: accountVersions.numberCiphertext,
}

function open(
  { vault }: Context,
  sealed: { id: string; routingNumber: string; numberCiphertext: Buffer },
): DepositAccount {
  return { routingNumber: sealed.routingNumber, number: openAccountNumber(vault, sealed) }
}

async function* withAccounts(
  context: Context,
  remittances: Stream<Remittance[]>,
): AsyncGenerator<DepositedRemittance[]> {
  const opened = new Map<string, DepositAccount>()
  for await (const batch of remittances) {
    const ids = batch.map(({ paymentId }) => paymentId)
    const rows = await context.db
      .select({ paymentId: payments.id, ...sealedAccount })
      .from(payments)
      .innerJoin(accountVersions, eq(accountVersions.id, payments.sellerAccountVersionId))
      .where(isAnyOf(payments.id, ids))
      .unionAll(
        context.db
          .select({ paymentId: bankReceipts.id, ...sealedAccount })
          .from(bankReceipts)
          .innerJoin(accountVersions, eq(accountVersions.id, bankReceipts.accountVersionId))
          .where(isAnyOf(bankReceipts.id, ids)),
      )
    for (const row of rows) if (!opened.has(row.id)) opened.set(row.id, open(context, row))
    const byPayment = new Map(rows.map((row) => [row.paymentId, opened.get(row.id)]))
    yield batch.map((remittance) => ({ ...remittance, account: byPayment.get(remittance.paymentId) }))
  }
}

async function firstAccountOf(context: Context, partyId: string): Promise<DepositAccount | undefined> {
  const [row] = await context.db
    .select(sealedAccount)
    .from(accounts)
    .innerJoin(
      accountVersions,
      and(eq(accountVersions.accountId, accounts.id), isNull(accountVersions.supersededAt)),
    )
    .where(eq(accounts.partyId, partyId))
    .orderBy(accounts.id)
    .limit(1)
  return row && open(context, row)
}

/** Runs a writer. Only a bank format has the seller's account numbers decrypted for it. */
export async function* writeRemittance(
  context: Context,
  writer: RemittanceWriter,
  remittances: Stream<Remittance[]>,
  to: Owner,
): AsyncGenerator<Uint8Array | string> {
  if (!writer.isBankFormat) return yield* writer.write(remittances, { ...to, context })
  const batches = withAccounts(context, remittances)
  const first = await batches.next()
  const head = first.done ? [] : first.value
  const account = head.find((one) => one.account)?.account ?? (await firstAccountOf(context, to.id))
  async function* whole(): AsyncGenerator<DepositedRemittance[]> {
    if (!first.done) yield head
    yield* batches
  }
  yield* writer.write(whole(), { ...to, account, context })
}
