import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { writeReturnFile } from '@/lib/formats/nacha/write-return-file'
import type { Actor } from '@/lib/identity/actor'
import { receiveUpload } from '@/lib/intake/receive-upload'
import type { Upload } from '@/lib/intake/upload-view'
import { readKeyedReport } from '@/lib/returns/key-report'
import type { OwnEntry } from '@/lib/returns/own-entries'
import type { Report } from '@/lib/returns/report'

/** Plays the receiving bank: writes the file that it would send, and drops it in like any other. */
export async function uploadReturnFile(
  context: Context,
  actor: Actor,
  { report, entry }: { report: Report; entry: OwnEntry },
): Promise<Upload> {
  const [bank] = await context.db
    .select({ routingNumber: banks.routingNumber })
    .from(banks)
    .where(eq(banks.id, actor.organizationId))
  const now = toEastern(context.clock.now())
  const sent = {
    ...entry,
    batch: { ...entry, secCode: entry.format === 'CTX' ? 'CTX' : 'CCD', description: 'PAYMENT' },
    routingNumber: entry.account.routingNumber,
    accountNumber: report.accountNumber,
    identification: report.identification,
    traceNumber: report.originalTraceNumber,
    name: report.receiverName,
  }
  const text = writeReturnFile([{ ...report, entry: sent }], { ...bank!, ...now })
  return receiveUpload(context, actor, {
    name: `returns-${now.date}-${report.code}.ach`,
    content: [text],
    channel: 'portal',
  })
}

/** Takes what `keyReport` takes. It can do nothing that the bank could not do with a file of its own. */
export async function simulateReturn(context: Context, actor: Actor, input: unknown): Promise<Upload> {
  return uploadReturnFile(context, actor, await readKeyedReport(context, actor, input))
}
