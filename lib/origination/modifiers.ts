import { and, eq } from 'drizzle-orm'
import { bankFiles } from '@/db/schema/origination'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { FILE_ID_MODIFIERS } from '@/lib/formats/nacha/layouts'

export const OUT_OF_MODIFIERS = `This bank has had ${FILE_ID_MODIFIERS.length} files today, which is all that ACH can tell apart. What is due stays scheduled. Make the next file after midnight Eastern time.`

/** One for each file that the bank can still have today. A refused file keeps its own. */
export async function unusedModifiers({ db }: Context, bankId: string, now: Date): Promise<string> {
  return FILE_ID_MODIFIERS.slice(
    await db.$count(
      bankFiles,
      and(eq(bankFiles.bankId, bankId), eq(bankFiles.fileDate, toEastern(now).date)),
    ),
  )
}
