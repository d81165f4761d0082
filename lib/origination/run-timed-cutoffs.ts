import { and, eq, type SQL } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { cutoffFailures } from '@/db/schema/cutoff-failures'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { isAppError } from '@/lib/core/app-error'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { lockBank } from './lock-bank'
import { runBankCutoff } from './run-cutoff'
import { owedRun, RUN_KINDS, SCHEDULE_FIELDS, type Run, type RunKind } from './schedule'

type Failure = typeof cutoffFailures.$inferSelect

/** The wait after each failure in a row. The last one repeats. */
const RETRY_MINUTES = [2, 5, 15, 30, 60]

const FAULT = {
  code: 'fault',
  message:
    'Remitbox could not make the file. What is due stays scheduled. The operator can see the cause in the log.',
}

export const RUN_NAMES: Record<RunKind, string> = { next_day: 'cutoff', same_day: 'Same Day window' }

/** A later time of the bank's does not wait out the failure of an earlier one. */
function isResting(failure: Failure | undefined, run: Run, now: Date): boolean {
  return failure !== undefined && now < failure.retryAt && run.at <= failure.failedAt
}

async function ifOwed(
  context: Context,
  bankId: string,
  kind: RunKind,
  work: (tx: Transaction, run: Run, failure: Failure | undefined) => Promise<void>,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    // A second worker waits here, and then finds that the run is no longer owed, or has just failed.
    const bank = await lockBank(tx, bankId)
    const now = tx.clock.now()
    const run = owedRun(bank, kind, now)
    const [failure] = await tx.db.select().from(cutoffFailures).where(isFailureOf(bankId, kind))
    if (!run) await tx.db.delete(cutoffFailures).where(isFailureOf(bankId, kind))
    else if (!isResting(failure, run, now)) await work(tx, run, failure)
  })
}

function isFailureOf(bankId: string, kind: RunKind): SQL | undefined {
  return and(eq(cutoffFailures.bankId, bankId), eq(cutoffFailures.kind, kind))
}

function makeRun(context: Context, bankId: string, kind: RunKind): Promise<void> {
  return ifOwed(context, bankId, kind, async (tx, { at, processingDay }) => {
    await runBankCutoff(tx, SYSTEM, bankId, { asOf: at, kind, processingDay })
    await tx.db
      .update(banks)
      .set({ [SCHEDULE_FIELDS[kind].runUntil]: at })
      .where(eq(banks.id, bankId))
    await tx.db.delete(cutoffFailures).where(isFailureOf(bankId, kind))
  })
}

/** Only the first failure in a row sends a notice. The bank's home page shows the latest. */
function noteFailure(context: Context, bankId: string, kind: RunKind, error: unknown): Promise<void> {
  const { code, message } = isAppError(error) ? error : FAULT
  return ifOwed(context, bankId, kind, async (tx, _, earlier) => {
    const failedAt = tx.clock.now()
    const attempts = (earlier?.attempts ?? 0) + 1
    const minutes = RETRY_MINUTES[Math.min(attempts, RETRY_MINUTES.length) - 1]!
    const failure = {
      code,
      message,
      attempts,
      failedAt,
      retryAt: new Date(failedAt.getTime() + minutes * 60_000),
    }
    await tx.db
      .insert(cutoffFailures)
      .values({ bankId, kind, ...failure })
      .onConflictDoUpdate({ target: [cutoffFailures.bankId, cutoffFailures.kind], set: failure })
    if (earlier) return
    await recordEvents(tx, SYSTEM, [
      { type: 'bank.cutoff_failed', subjectId: bankId, audience: [bankId], data: { kind, code } },
    ])
    await deliverLetters(tx, SYSTEM, [
      {
        to: [bankId],
        title: `A ${RUN_NAMES[kind]} made no file`,
        paragraphs: [
          message,
          'Remitbox keeps trying. Your home page shows this for as long as the run is owed.',
        ],
      },
    ])
  })
}

/**
 * Makes every run that is owed, each in a transaction of its own, so one failing bank does not stop the
 * others. `onFault` gets the errors that are not the bank's to read.
 */
export async function runTimedCutoffs(context: Context, onFault: (error: unknown) => void): Promise<void> {
  const schedules = await context.db.select().from(banks).orderBy(banks.id)
  const failures = await context.db.select().from(cutoffFailures)
  for (const kind of RUN_KINDS) {
    for (const bank of schedules) {
      const hasFailed = failures.some((failure) => failure.bankId === bank.id && failure.kind === kind)
      if (!hasFailed && !owedRun(bank, kind, context.clock.now())) continue
      try {
        await makeRun(context, bank.id, kind)
      } catch (error) {
        if (!isAppError(error)) onFault(error)
        await noteFailure(context, bank.id, kind, error).catch(onFault)
      }
    }
  }
}
