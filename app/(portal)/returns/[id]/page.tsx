import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { CandidatesCard } from '@/components/returns/candidates-card'
import { EntryFacts } from '@/components/returns/entry-facts'
import { ReturnStatusBadge } from '@/components/returns/returns-table'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Field, Textarea } from '@/components/ui/field'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import { formatCents } from '@/lib/core/money'
import { can } from '@/lib/identity/actor'
import { getReturn } from '@/lib/returns/get-return'
import { QUEUE_REASONS } from '@/lib/returns/report'
import { describeCode } from '@/lib/returns/return-codes'
import { dismissAction, matchAction } from '../actions'
import { requireBank } from '../require-bank'

export const metadata: Metadata = { title: 'Return' }

const STEPS: Record<string, string> = {
  'return.queued': 'Put in the queue',
  'return.applied': 'Applied',
  'return.dismissed': 'Dismissed',
}

export default async function ReturnPage({
  params,
  searchParams,
}: {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const { entry: sought } = await readQuery(searchParams)
  const item = await orNotFound(getReturn(context, actor, (await params).id, sought))
  const { id, kind, entry, candidates, queueReason } = item
  const canAct = item.status === 'queued' && can(actor, 'submit')
  return (
    <>
      <PageHeader
        back={{ href: '/returns', label: 'Returns' }}
        title={describeCode(item.code)}
        badge={<ReturnStatusBadge status={item.status} />}
        description={`${kind === 'return' ? `A return of ${formatCents(item.amountCents)}` : 'A notification of change'} for ${item.receiverName}, account ending ${item.lastFour}`}
        actions={
          canAct && (
            <ConfirmAction
              label="Dismiss"
              title={`Dismiss this ${kind}?`}
              description="It leaves the queue for good, and nothing else changes. No customer is told."
              action={dismissAction.bind(null, id)}
              confirmLabel="Dismiss"
              success="Dismissed"
            >
              <Field name="note" label="Note" hint="Only your bank can read it. Leave account numbers out.">
                <Textarea required />
              </Field>
            </ConfirmAction>
          )
        }
      />
      {item.status === 'queued' && (
        <Alert tone="warning" title="This has not been applied">
          {QUEUE_REASONS[queueReason!].cause}
        </Alert>
      )}
      {candidates && (
        <CandidatesCard
          kind={kind}
          candidates={candidates}
          sought={sought}
          match={canAct ? (entryId) => matchAction.bind(null, id, entryId) : undefined}
        />
      )}
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <Card title="As it was reported">
          <DescriptionList>
            <Detail label="Receiver">{item.receiverName}</Detail>
            <Detail label="Account">Ending {item.lastFour}</Detail>
            <Detail label="Corrected to">{item.correction}</Detail>
            <Detail label="Amount">
              {kind === 'return' && (
                <>
                  <Money cents={item.amountCents} /> {item.direction}
                </>
              )}
            </Detail>
            <Detail label="Original trace">
              <code className="text-xs">{item.originalTraceNumber}</code>
            </Detail>
            <Detail label="Entry ID">
              {item.identification && <code className="text-xs">{item.identification}</code>}
            </Detail>
            <Detail label="Came">
              {item.uploadId ? (
                <Link href={`/bank-uploads/${item.uploadId}`} className="link">
                  In a file
                </Link>
              ) : (
                'Keyed by hand'
              )}
            </Detail>
            <Detail label="Note">{item.note}</Detail>
          </DescriptionList>
        </Card>
        {entry && (
          <Card
            title="The entry"
            actions={
              canAct && (
                <LinkButton size="sm" href={`/returns/new?entry=${entry.id}`}>
                  Key it by hand
                </LinkButton>
              )
            }
          >
            <EntryFacts entry={entry} />
          </Card>
        )}
        <Card title="Timeline">
          <Timeline>
            {item.events.map((event) => (
              <TimelineItem
                key={event.id}
                title={STEPS[event.type]!}
                at={event.occurredAt}
                by={event.actorName}
              />
            ))}
          </Timeline>
        </Card>
      </div>
    </>
  )
}
