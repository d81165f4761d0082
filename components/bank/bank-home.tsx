import { CalendarCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { makeFileNow } from '@/app/(portal)/files/actions'
import { WaitingCompanies } from '@/components/originators/waiting-companies'
import { BankReviewCard } from '@/components/payments/bank-review-card'
import { QueueAlert } from '@/components/returns/queue-alert'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { PageHeader } from '@/components/ui/page-header'
import { Stat, Stats } from '@/components/ui/stat'
import type { Context } from '@/lib/context'
import { formatInstant, formatTime, toEastern } from '@/lib/core/dates'
import { formatCents, sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { listFiles } from '@/lib/origination/list-files'
import { summarizeDue, type DueSummary } from '@/lib/origination/summarize-due'
import { AlsoDueAlerts } from './also-due'
import { BankAlerts } from './bank-alerts'
import { DueTable } from './due-table'
import { FilesTable } from './files-table'
import { MakeFileButton } from './make-file-button'
import type { Sides } from './side-totals'

const WAITING_FILES = '/files?status=waiting'
const RECENT_FILES_SHOWN = 5

function describeSides(totals: readonly Sides[]): ReactNode {
  const sides = Object.entries({
    debits: sumCents(totals, (total) => total.debitCents),
    credits: sumCents(totals, (total) => total.creditCents),
  }).filter(([, cents]) => cents !== 0)
  return (
    sides.length > 0 &&
    sides.map(([side, cents]) => (
      <div key={side}>
        {formatCents(cents)} in {side}
      </div>
    ))
  )
}

function NextCutoff({ due: { nextCutoff, nextWindow }, now }: { due: DueSummary; now: Date }): ReactNode {
  const timeOf = (at: Date): string => (at > now ? formatTime(toEastern(at).time) : 'Due now')
  return (
    <Stat
      label="Next cutoff"
      href="/settings/bank"
      value={nextCutoff ? timeOf(nextCutoff) : 'On request'}
      hint={
        <>
          <div>{nextCutoff ? <Day date={toEastern(nextCutoff).date} /> : 'No timed cutoffs'}</div>
          {nextWindow && <div>Same Day: {nextWindow > now ? formatInstant(nextWindow) : 'due now'}</div>}
        </>
      }
    />
  )
}

/** What needs a bank now: the files that wait to be picked up, and the payments that wait for a file. */
export async function BankHome({ context, actor }: { context: Context; actor: Actor }): Promise<ReactNode> {
  const [due, waiting, confirmed] = await Promise.all([
    summarizeDue(context, actor),
    listFiles(context, actor, { status: 'waiting' }),
    listFiles(context, actor, { status: 'confirmed', limit: RECENT_FILES_SHOWN }),
  ])
  const isDue = due.now.paymentCount + due.also.reversalCount + due.also.prenoteCount > 0

  return (
    <>
      <PageHeader
        title="Home"
        description={`${due.nextCutoff ? 'Each cutoff makes a file of what is due' : 'Make a file of what is due'}. Download it, and confirm once it is in your ACH system.`}
        actions={
          can(actor, 'originate') && <MakeFileButton action={makeFileNow.bind(null, false)} isDue={isDue} />
        }
      />
      <BankAlerts context={context} actor={actor} />
      <AlsoDueAlerts also={due.also} isDue={isDue} />
      {due.sameDayCount > 0 && (
        <Alert
          title={`${countOf(due.sameDayCount, 'payment is', 'payments are')} to settle today`}
          actions={
            can(actor, 'originate') && (
              <MakeFileButton
                action={makeFileNow.bind(null, true)}
                isDue={false}
                label="Make Same Day file"
              />
            )
          }
        >
          Your next Same Day window makes the file by itself. Be ready to pass it on.
        </Alert>
      )}
      <BankReviewCard context={context} actor={actor} />
      <WaitingCompanies context={context} actor={actor} />
      <QueueAlert context={context} actor={actor} />
      <Stats>
        <Stat
          label="Files waiting"
          href={WAITING_FILES}
          value={`${waiting.data.length}${waiting.next ? '+' : ''}`}
          hint={waiting.next ? undefined : describeSides(waiting.data)}
        />
        <Stat
          label="Payments due now"
          value={due.now.paymentCount.toLocaleString('en-US')}
          hint={describeSides([due.now])}
        />
        <Stat
          label="Payments due later"
          value={due.later.paymentCount.toLocaleString('en-US')}
          hint={describeSides([due.later])}
        />
        <NextCutoff due={due} now={context.clock.now()} />
      </Stats>
      {waiting.data.length > 0 && (
        <Card
          title="Waiting for pick-up"
          description="Their payments count as sent only when you confirm."
          actions={
            waiting.next && (
              <LinkButton size="sm" href={WAITING_FILES}>
                See all
              </LinkButton>
            )
          }
          flush
        >
          <FilesTable label="Files waiting for pick-up" files={waiting.data} />
        </Card>
      )}
      <Card
        title="Due now"
        description={
          <>
            A file made now has the effective date <Day date={due.effectiveDate} />.
          </>
        }
        flush
      >
        {due.now.paymentCount > 0 ? (
          <DueTable label="Due now" due={due.now} />
        ) : (
          <EmptyState icon={CalendarCheck} title={isDue ? 'No payment is due' : 'Nothing is due'}>
            Payments appear here on the banking day before their date.
          </EmptyState>
        )}
      </Card>
      {due.later.paymentCount > 0 && (
        <Card title="Due later" description="These can still be cancelled." flush>
          <DueTable label="Due later" due={due.later} />
        </Card>
      )}
      {confirmed.data.length > 0 && (
        <Card
          title="Recently confirmed"
          actions={
            <LinkButton size="sm" href="/files">
              All files
            </LinkButton>
          }
          flush
        >
          <FilesTable label="Recently confirmed files" files={confirmed.data} />
        </Card>
      )}
    </>
  )
}
