import PgBoss from 'pg-boss'
import type { Context } from '@/lib/context'
import { reconcileDebitLists } from '@/lib/debit-lists/reconcile-debit-lists'
import { eraseExpiredInspections } from '@/lib/inspection/stored/erase-expired'
import { runTimedCutoffs } from '@/lib/origination/run-timed-cutoffs'
import { settlePayments } from '@/lib/origination/settle-payments'
import { alertUncollectedFiles } from '@/lib/origination/uncollected-files'
import { collectDueInvoices } from '@/lib/payables/collect-due-invoices'
import { deliverPostingFiles } from '@/lib/posting-files/deliver-posting-files'
import { clearPrenoteHolds } from '@/lib/prenotes/clear-prenote-holds'
import { dropLapsedReversals } from '@/lib/reversals/drop-reversals'
import type { Service } from '../keep-running'
import { logFault } from '../log'

interface RecurringJob {
  /** In Eastern time, which is the banks' time. */
  cron: string
  /** Must be harmless to run twice, and catch up by itself on runs that were missed. */
  run(context: Context): Promise<unknown>
}

const RECURRING_JOBS: Record<string, RecurringJob> = {
  'run-timed-cutoffs': { cron: '* * * * *', run: (context) => runTimedCutoffs(context, logFault) },
  'collect-due-invoices': { cron: '*/15 * * * *', run: (context) => collectDueInvoices(context, logFault) },
  'alert-uncollected-files': { cron: '*/5 * * * *', run: alertUncollectedFiles },
  'reconcile-debit-lists': { cron: '*/5 * * * *', run: reconcileDebitLists },
  'clear-prenote-holds': { cron: '*/5 * * * *', run: clearPrenoteHolds },
  'drop-lapsed-reversals': { cron: '*/5 * * * *', run: dropLapsedReversals },
  'erase-expired-inspections': { cron: '*/5 * * * *', run: eraseExpiredInspections },
  'deliver-posting-files': { cron: '*/5 * * * *', run: (context) => deliverPostingFiles(context, logFault) },
  'settle-payments': { cron: '*/5 * * * *', run: settlePayments },
}

/** Each job runs once at start and then on its schedule, in one worker however many there are. */
export async function startRecurringJobs(context: Context, databaseUrl: string): Promise<Service> {
  const boss = new PgBoss({ connectionString: databaseUrl, max: 2, application_name: 'remitbox-jobs' })
  boss.on('error', logFault)
  await boss.start()

  for (const [name, { cron, run }] of Object.entries(RECURRING_JOBS)) {
    // At most one run waits. A failed one is not retried, since the next does its work.
    await boss.createQueue(name, { name, policy: 'short', retryLimit: 0 })
    await boss.schedule(name, cron, {}, { tz: 'America/New_York' })
    await boss.send(name, {})
    // Caught here because pg-boss would store the error, bound parameters and all.
    await boss.work(name, () => run(context).then(() => {}, logFault))
  }
  return { stop: () => boss.stop() }
}
