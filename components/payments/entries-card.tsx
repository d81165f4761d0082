import Link from 'next/link'
import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import type { EntryDescription } from '@/lib/origination/describe-entries'

interface EntriesCardProps {
  entries: readonly EntryDescription[]
  /** Only the bank can open the file that an entry is in. */
  linksToFile: boolean
}

export function EntriesCard({ entries, linksToFile }: EntriesCardProps): ReactNode {
  if (entries.length === 0) return null
  return (
    <Card flush title={entries.length === 1 ? 'ACH entry' : 'ACH entries'}>
      <ol className="divide-y">
        {entries.map((entry) => (
          <li key={entry.id} className="p-4 sm:px-5">
            <DescriptionList>
              <Detail label="Attempt">
                {entries.length > 1 && (
                  <span className="capitalize">
                    {entry.kind} · {entry.status}
                  </span>
                )}
              </Detail>
              <Detail label="Format">
                <span className="font-medium">{entry.format}</span>
                <span className="block text-sm text-muted">{entry.formatReason}</span>
              </Detail>
              <Detail label="Effective">
                <Day date={entry.effectiveDate} />
              </Detail>
              <Detail label="Trace">
                <code className="text-xs">{entry.traceNumber}</code>
              </Detail>
              <Detail label="Entry ID">
                <code className="text-xs">{entry.id}</code>
              </Detail>
              <Detail label="Bank file">
                {linksToFile && (
                  <Link href={`/files/${entry.bankFileId}`} className="link">
                    Open the file
                  </Link>
                )}
              </Detail>
            </DescriptionList>
          </li>
        ))}
      </ol>
    </Card>
  )
}
