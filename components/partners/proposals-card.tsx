import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { RowLink, Subline } from '@/components/ui/table'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { OpenProposal } from '@/lib/partners/list-proposals'

export function ProposalsCard({ proposals }: { proposals: readonly OpenProposal[] }): ReactNode {
  if (proposals.length === 0) return null
  return (
    <Card flush title="Proposals">
      <ul className="divide-y">
        {proposals.map(
          ({ agreementId, partnerName, isBuyer, isAmendment, waitsForMe, mechanism, createdAt }) => (
            <li
              key={agreementId}
              className="relative flex items-center gap-3 px-4 py-3 hover:bg-hover sm:px-5"
            >
              <div className="min-w-0 flex-1 wrap-anywhere">
                <RowLink href={`/partners/${agreementId}`}>{partnerName}</RowLink>
                <Subline>
                  {isAmendment ? 'Changed terms' : isBuyer ? 'New supplier' : 'New customer'} ·{' '}
                  {MECHANISMS[mechanism].label} · <Instant at={createdAt} />
                </Subline>
              </div>
              <Badge tone={waitsForMe ? 'warning' : 'neutral'}>Waits for {waitsForMe ? 'you' : 'them'}</Badge>
              <ChevronRight className="size-4 shrink-0 text-muted" aria-hidden />
            </li>
          ),
        )}
      </ul>
    </Card>
  )
}
