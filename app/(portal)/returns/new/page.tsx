import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { EntryFacts } from '@/components/returns/entry-facts'
import { EntrySearch } from '@/components/returns/entry-search'
import { KeyingForms } from '@/components/returns/keying-forms'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { can } from '@/lib/identity/actor'
import { lookUpOwnEntry } from '@/lib/returns/own-entries'
import { isDemo } from '@/lib/runtime/config'
import { keyReportAction } from '../actions'
import { requireBank } from '../require-bank'

export const metadata: Metadata = { title: 'Key a return' }

export default async function KeyReturnPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const { entry: sought } = await readQuery(searchParams)
  const entry = sought ? await lookUpOwnEntry(context, actor, sought) : undefined
  return (
    <>
      <PageHeader
        back={{ href: '/returns', label: 'Returns' }}
        title="Key a return or a change"
        description="For one that did not come in a file. You can also start from a payment, or from an entry of a bank file."
      />
      <Card title="The entry">
        <div className="flex flex-col gap-5">
          <EntrySearch
            sought={sought}
            error={
              sought && !entry
                ? 'No entry of this bank has that trace number or id. Type it whole.'
                : undefined
            }
          />
          {entry && <EntryFacts entry={entry} />}
        </div>
      </Card>
      {entry &&
        (can(actor, 'submit') ? (
          <KeyingForms entry={entry} action={keyReportAction} canSimulate={isDemo()} />
        ) : (
          <p className="text-muted">An admin or a clerk can key a return or a change.</p>
        ))}
    </>
  )
}
