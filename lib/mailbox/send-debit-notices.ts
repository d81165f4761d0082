import { eq, type SQL } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatDate, formatInstant, type IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { TelephoneAuthorization } from '@/lib/core/payment-order'
import { countOf } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import type { Schedule } from '@/lib/origination/schedule'
import { describeStopTime, expectedFiling } from '@/lib/payments/expected-filing'
import { paymentEvent } from '@/lib/payments/payment-events'
import { deliverToEach } from './deliver-to-each'

const EXPLANATION =
  'What is listed below will be debited from your account. If it is right, you need do nothing.\nTo stop a debit, press Stop on this notice in the portal, or cancel the payment.'

interface Debit {
  id: string
  reference: string
  amountCents: number
  effectiveDate: IsoDate
  telephone: TelephoneAuthorization | null
  sellerName: string
  isSameDay: boolean
  bank: Schedule
}

async function loadDebits({ db }: Transaction, ids: readonly string[]): Promise<Debit[]> {
  const { id, reference, amountCents, effectiveDate, telephone } = payments
  const rows = await db
    .select({
      id,
      reference,
      amountCents,
      effectiveDate,
      telephone,
      sellerName: parties.name,
      isSameDay: payments.isSameDay,
      bank: banks,
    })
    .from(payments)
    .innerJoin(parties, eq(parties.id, payments.sellerId))
    .innerJoin(banks, eq(banks.id, payments.bankId))
    .where(isAnyOf(id, ids))
  const byId = new Map(rows.map((row) => [row.id, row]))
  return ids.map((one) => byId.get(one)!)
}

function describeDebit(debit: Debit, now: Date): string {
  const { reference, amountCents, effectiveDate, telephone } = debit
  const lines = [
    `Payment ${reference}: ${formatCents(amountCents)} to ${debit.sellerName}, on ${formatDate(effectiveDate)}`,
    telephone &&
      `  Authorized by telephone by ${telephone.givenBy}, ${formatInstant(new Date(telephone.givenAt))}.`,
    `  You can stop it ${describeStopTime(expectedFiling(debit, debit.bank, now))}.`,
  ]
  return `${lines.filter(Boolean).join('\n')}\n`
}

/** Gives each buyer one notice of these debits, with how long each can be stopped. */
export async function sendDebitNotices(tx: Transaction, actor: ActorStamp, where: SQL): Promise<void> {
  const now = tx.clock.now()
  await deliverToEach(tx, actor, {
    kind: 'notice',
    to: 'buyer',
    where,
    async load(batch) {
      await recordEvents(
        tx,
        actor,
        batch.map((payment) => paymentEvent(payment, 'notice_delivered')),
      )
      return loadDebits(
        tx,
        batch.map(({ id }) => id),
      )
    },
    compose({ paymentCount, amountCents, counterpartyName }, batches) {
      const title = `Notice of ${countOf(paymentCount, 'debit')} by ${counterpartyName ?? 'several suppliers'}`
      async function* write(): AsyncGenerator<string> {
        yield `${title}\n\n${EXPLANATION}\n\n`
        for await (const batch of batches) yield batch.map((debit) => describeDebit(debit, now)).join('')
        yield `\nTotal: ${formatCents(amountCents)}\n`
      }
      return { format: 'text', extension: 'txt', title, content: write() }
    },
  })
}
