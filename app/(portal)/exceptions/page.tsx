import { CircleCheck, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { Applications } from '@/components/exceptions/applications'
import { LineFocus } from '@/components/exceptions/line-focus'
import { LineList } from '@/components/exceptions/line-list'
import { LINE_FILTERS, payerOf, subjectOf } from '@/components/exceptions/line-words'
import { UndoButton } from '@/components/exceptions/undo-button'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { decisionOf, isException } from '@/lib/exceptions/explain-line'
import { findLine, getLine } from '@/lib/exceptions/line-view'
import { listLines } from '@/lib/exceptions/list-lines'
import { can } from '@/lib/identity/actor'
import { undoAction } from './actions'
import { LinePane } from './line-pane'
import { readLineFilter } from './read-filter'

export const metadata: Metadata = { title: 'Exceptions' }

export default async function ExceptionsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const { line: chosenId, done: doneId, ...query } = await readQuery(searchParams)
  const filter = readLineFilter(query)
  const [{ data: lines, next }, chosen, done] = await Promise.all([
    listLines(context, actor, { ...filter, after: query.after }),
    chosenId ? orNotFound(getLine(context, actor, chosenId)) : undefined,
    doneId ? findLine(context, actor, doneId) : undefined,
  ])
  const line = chosen ?? lines[0]
  const index = lines.findIndex(({ id }) => id === line?.id)
  const hrefOf = (id: string): string => hrefWith('/exceptions', { ...query, line: id })
  const [previous, following] = [lines[index - 1], lines[index + 1]]
  const isChosen = Boolean(chosen ?? done)

  return (
    <>
      <PageHeader
        title="Exceptions"
        description="Lines that could not be applied to an invoice for certain."
      />
      <ReceivablesTabs current="/exceptions" />
      <ListToolbar
        search="Search by customer, number or amount"
        filters={LINE_FILTERS}
        exportPath="/exceptions/export"
      />
      {done?.state === 'resolved' && (
        <Alert
          tone="success"
          title={`Done: ${payerOf(done)} · ${subjectOf(done)}`}
          actions={
            <UndoButton
              key={done.id}
              undo={undoAction.bind(null, done.id, decisionOf(done))}
              lineHref={hrefOf(done.id)}
            />
          }
        >
          <Applications applications={done.applications} />
        </Alert>
      )}
      <div
        className={line && 'grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]'}
      >
        <Card flush className={isChosen ? 'max-lg:order-last' : undefined}>
          {lines.length > 0 ? (
            <LineList lines={lines} chosenId={line?.id} query={query} />
          ) : (
            <NoLines isFiltered={Object.values(filter).some(Boolean) || 'after' in query} />
          )}
          <Pagination path="/exceptions" query={query} next={next} />
        </Card>
        {line && (
          <LineFocus
            key={`${line.id} ${line.state} ${line.customer?.id}`}
            takesFocus={isChosen}
            previousHref={previous && hrefOf(previous.id)}
            nextHref={following && hrefOf(following.id)}
          >
            <LinePane
              line={line}
              lineHref={hrefOf(line.id)}
              doneHref={hrefWith('/exceptions', { ...query, line: following?.id, done: line.id })}
            />
            <p className="mt-2 px-1 text-sm text-muted max-lg:hidden">
              {isException(line) && line.customer && can(actor, 'applyCash') && (
                <>
                  <kbd>↑</kbd> <kbd>↓</kbd> choose an invoice · <kbd>Space</kbd> ticks · <kbd>Enter</kbd>{' '}
                  applies ·{' '}
                </>
              )}
              <kbd>Alt</kbd> <kbd>↑</kbd> <kbd>↓</kbd> another line
            </p>
          </LineFocus>
        )}
      </div>
    </>
  )
}

function NoLines({ isFiltered }: { isFiltered: boolean }): ReactNode {
  if (isFiltered) {
    const actions = <LinkButton href="/exceptions">Show what needs a decision</LinkButton>
    return <EmptyState icon={SearchX} title="No line matches" actions={actions} />
  }
  return (
    <EmptyState
      icon={CircleCheck}
      title="Nothing needs a decision"
      actions={<LinkButton href="/exceptions?show=on_account">See money on account</LinkButton>}
    >
      A line shows here when a customer’s remittance does not clearly name one of your open invoices.
    </EmptyState>
  )
}
