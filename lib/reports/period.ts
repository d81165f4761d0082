import { and, gte, lte, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { receipts } from '@/db/schema/receivables'
import { addDays, type IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { dayField } from '@/lib/mailbox/mailbox-filter'

const DEFAULT_DAYS = 30

/** Both days are included. */
export interface Period {
  from: IsoDate
  to: IsoDate
}

const periodInput = z.object({ from: dayField.optional(), to: dayField.optional() })

/** Thirty days up to today, unless told otherwise. Dates that come the wrong way round are swapped. */
export function choosePeriod(input: Partial<Period>, today: IsoDate): Period {
  const { to = today, from = addDays(to, 1 - DEFAULT_DAYS) } = parseInput(periodInput, input)
  return from <= to ? { from, to } : { from: to, to: from }
}

/** A receipt whose money is still to come has been matched already, so it counts as today's. */
export function isReceiptIn({ from, to }: Period, today: IsoDate): SQL | undefined {
  return and(gte(receipts.date, from), to < today ? lte(receipts.date, to) : undefined)
}
