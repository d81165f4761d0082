import { Landmark } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireOperator } from '@/app/_lib/session'
import { BankRecordDialog } from '@/components/directory/bank-record-dialog'
import { DirectoryTable } from '@/components/directory/directory-table'
import { SOURCE_LABELS } from '@/components/directory/directory-words'
import { LoadFedAchDialog } from '@/components/directory/load-fedach-dialog'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { formatInstant } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import { DIRECTORY_SOURCES, listDirectory } from '@/lib/directory/list-directory'
import { findFedAchLoad } from '@/lib/directory/load-fedach'
import { saveBankRecord } from './actions'

export const metadata: Metadata = { title: 'Bank directory' }

const SOURCES = DIRECTORY_SOURCES.map((value) => ({ value, label: SOURCE_LABELS[value] }))

export default async function DirectoryPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, operator } = await requireOperator()
  const query = await readQuery(searchParams)
  const [{ data, next }, load] = await Promise.all([
    listDirectory(context, operator, { search: query.q, source: query.source, after: query.after }),
    findFedAchLoad(context, operator),
  ])

  return (
    <>
      <PageHeader
        title="Bank directory"
        description="What each bank can receive decides how much remittance travels with the money."
        actions={
          <>
            <LoadFedAchDialog />
            <BankRecordDialog save={saveBankRecord} />
          </>
        }
      />
      {load ? (
        <Alert
          tone="neutral"
          title={`Routing numbers are checked against ${countOf(load.bankCount, 'FedACH record')}`}
        >
          <span className="wrap-anywhere">{load.fileName}</span> was loaded by {load.loadedBy} on{' '}
          {formatInstant(load.loadedAt)}.
        </Alert>
      ) : (
        <Alert tone="info" title="No FedACH directory is loaded">
          Only a routing number's check digit is tested. With a directory, people see their bank's name, and a
          number that is unlisted or replaced is caught as they enter it.
        </Alert>
      )}
      <ListToolbar
        search="Search by name, routing number or city"
        filters={[{ name: 'source', label: 'Source', all: 'Any source', options: SOURCES }]}
        exportPath="/operator/directory/export"
      />
      <Card flush>
        {data.length > 0 ? (
          <DirectoryTable banks={data} save={saveBankRecord} />
        ) : query.q || query.source ? (
          <EmptyState icon={Landmark} title="No bank matches">
            Try fewer words, or record the bank yourself. A bank that is not listed is sent CCD+.
          </EmptyState>
        ) : (
          <EmptyState icon={Landmark} title="No bank is known yet">
            Banks that join the network appear by themselves. Record any other, or load a FedACH file.
          </EmptyState>
        )}
        <Pagination path="/operator/directory" query={query} next={next} />
      </Card>
    </>
  )
}
