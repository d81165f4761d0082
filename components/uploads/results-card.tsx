import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { DownloadButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith, type Query } from '@/components/ui/href'
import { Pagination } from '@/components/ui/pagination'
import { ProblemList } from '@/components/ui/problem-list'
import { Tabs } from '@/components/ui/tabs'
import type { Page } from '@/db/paging'
import type { Problem } from '@/lib/core/problems'
import type { UploadResult } from '@/lib/intake/upload-results'
import type { Upload } from '@/lib/intake/upload-view'
import { ResultsTable } from './results-table'
import { isPreview, outcomesOf } from './upload-words'

const identify = ({ location, message }: Problem): string => `${location} ${message}`

/** Every problem shows once: beside its payment if that is on the page, and otherwise in a list. */
export function ResultsCard({
  upload,
  results,
  query,
  shownElsewhere,
}: {
  upload: Upload
  results: Page<UploadResult>
  query: Query
  /** Beside the file's invoices. */
  shownElsewhere: readonly Problem[]
}): ReactNode {
  const path = `/uploads/${upload.id}`
  const shown = new Set(
    [...results.data.flatMap(({ problems }) => problems ?? []), ...shownElsewhere].map(identify),
  )
  const others = upload.problems.filter((problem) => !shown.has(identify(problem)))
  const hasRows = results.data.length > 0 || Boolean(query.outcome ?? query.after)
  const outcomes = outcomesOf(upload).filter(({ count }) => count > 0)
  const tabs = [
    { outcome: undefined, label: 'All', count: upload.accepted + upload.rejected + upload.duplicates },
    ...outcomes,
  ].map(({ outcome, ...tab }) => ({
    ...tab,
    href: hrefWith(path, { outcome }),
    current: outcome === query.outcome,
  }))

  return (
    <>
      {hasRows && (
        <Card
          flush
          title="Payments in this file"
          actions={
            <DownloadButton size="sm" href={hrefWith(`${path}/export`, { outcome: query.outcome })}>
              <Download aria-hidden /> Export
            </DownloadButton>
          }
        >
          {(outcomes.length > 1 || query.outcome) && (
            <div className="*:px-4 sm:*:px-5">
              <Tabs label="Outcome" tabs={tabs} />
            </div>
          )}
          {results.data.length > 0 ? (
            <ResultsTable results={results.data} isPreview={isPreview(upload)} />
          ) : (
            <EmptyState title="No payment has this outcome">Choose All to see the whole file.</EmptyState>
          )}
          <Pagination path={path} query={query} next={results.next} />
        </Card>
      )}
      {others.length > 0 && (
        <Card
          title={hasRows || upload.invoices?.accepted ? 'Problems elsewhere in the file' : 'What is wrong'}
        >
          <ProblemList problems={others} />
        </Card>
      )}
    </>
  )
}
