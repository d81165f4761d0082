import { and, isNotNull, sql } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { isOneOf } from '@/db/schema/columns'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'

/** Every party reads a hold's reason, and a limit is between the bank and its customer, so none is quoted. */
export const LIMIT_HOLDS = {
  over_payment_limit: 'It is above the limit that the originating bank has set for one payment.',
  over_daily_limit: "It takes the total for its date above the originating bank's daily limit.",
}

/** True of a payment that the bank has yet to let past one of its limits. */
export const isHeldOverLimit = sql`exists (
  select from ${holds}
  where ${holds.paymentId} = ${payments.id} and ${holds.clearedAt} is null
    and ${isAnyOf(holds.code, Object.keys(LIMIT_HOLDS))}
  offset 0)`

/** An amount that asks for room in its Originator's day. */
export interface Draw {
  originatorId: string
  effectiveDate: IsoDate
  amountCents: number
}

const keyOf = ({ originatorId, effectiveDate }: Omit<Draw, 'amountCents'>): string =>
  `${originatorId} ${effectiveDate}`

/**
 * What Originators have used of their daily limits. A payment counts from its admission, unless it is
 * cancelled, returned or itself held over a limit, so that one large payment does not hold up all that follow.
 */
export class DailyTotals {
  private readonly usedCents = new Map<string, number>()

  private constructor(
    private readonly tx: Transaction,
    private readonly limits: Map<string, { bankId: string; limitCents: number }>,
  ) {}

  /**
   * Locks those of the Originators that have a daily limit, so that their totals stand still until the commit.
   * Call it once in a transaction: all the locks are taken together, in id order, and so cannot cross.
   */
  static async open(
    tx: Transaction,
    originatorIds: readonly string[],
    { locks = true } = {},
  ): Promise<DailyTotals> {
    const query = tx.db
      .select({ id: originators.id, bankId: originators.bankId, limitCents: originators.dailyLimitCents })
      .from(originators)
      .where(and(isAnyOf(originators.id, originatorIds), isNotNull(originators.dailyLimitCents)))
      .orderBy(originators.id)
    const rows = await (locks ? query.for('no key update') : query)
    return new DailyTotals(
      tx,
      new Map(rows.map(({ id, bankId, limitCents }) => [id, { bankId, limitCents: limitCents! }])),
    )
  }

  /** Reads the totals of the days that these draws fall on. One query, and only for days not yet read. */
  async load(draws: readonly Draw[]): Promise<void> {
    const unread = draws.filter(
      (draw) => this.limits.has(draw.originatorId) && !this.usedCents.has(keyOf(draw)),
    )
    if (unread.length === 0) return
    const days = Array.from(
      new Map(unread.map((draw) => [keyOf(draw), draw])).values(),
      ({ originatorId, effectiveDate }) => ({
        originatorId,
        effectiveDate,
        bankId: this.limits.get(originatorId)!.bankId,
      }),
    )
    const rows = await this.tx.db.execute<{
      originatorId: string
      effectiveDate: IsoDate
      cents: string
    }>(sql`
      select d."originatorId", d."effectiveDate"::text, (
        select coalesce(sum(${payments.amountCents}), 0)::text from ${payments}
        where ${isOneOf(payments.status, ['pending', 'scheduled', 'filed', 'sent'])}
          and ${payments.bankId} = d."bankId" and ${payments.effectiveDate} = d."effectiveDate"
          and ${payments.originatorId} = d."originatorId"
          and (${payments.status} <> 'pending' or not ${isHeldOverLimit})) as cents
      from json_to_recordset(${JSON.stringify(days)}::text::json)
        as d("originatorId" text, "effectiveDate" date, "bankId" text)`)
    for (const row of rows) this.usedCents.set(keyOf(row), Number(row.cents))
  }

  /** For a draw that has been loaded. */
  hasRoomFor(draw: Draw): boolean {
    const limit = this.limits.get(draw.originatorId)
    return (
      !limit ||
      draw.amountCents === 0 ||
      this.usedCents.get(keyOf(draw))! + draw.amountCents <= limit.limitCents
    )
  }

  add(draw: Draw): void {
    const used = this.usedCents.get(keyOf(draw))
    if (used !== undefined) this.usedCents.set(keyOf(draw), used + draw.amountCents)
  }
}
