import type { ReactNode } from 'react'
import type { FormAction } from '@/components/ui/action-form'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { Candidate } from '@/lib/returns/get-return'
import { EntrySearch } from './entry-search'

interface CandidatesCardProps {
  kind: 'return' | 'change'
  candidates: readonly Candidate[]
  sought?: string
  /** Missing for someone who may only look. */
  match?: (entryId: string) => FormAction<void>
}

export function CandidatesCard({ kind, candidates, sought, match }: CandidatesCardProps): ReactNode {
  const isEmpty = candidates.length === 0
  return (
    <Card
      flush
      title="Which entry is it?"
      description={
        isEmpty && !sought
          ? 'No entry is like it. It may belong to another system of your bank.'
          : 'Likeliest first.'
      }
    >
      <ul className="divide-y">
        {candidates.map(({ entry, isNamed, differences }) => {
          const summary = `${formatCents(entry.amountCents)} · ${entry.receiver.name}, account ending ${entry.account.lastFour}`
          const warning = differences.length > 0 && `Differs in ${differences.join(' and ')}`
          const effect = kind === 'return' ? 'The whole entry is returned' : 'That account is corrected'
          return (
            <li key={entry.id} className="flex flex-wrap items-center gap-3 px-4 py-3 sm:px-5">
              <div className="min-w-0 flex-1 basis-64">
                <p className="font-medium">{summary}</p>
                <p className="text-sm text-muted">
                  {[
                    entry.originator.name,
                    entry.payment?.reference,
                    formatDate(entry.effectiveDate),
                    `trace ${entry.traceNumber}`,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
              </div>
              {isNamed && <Badge tone="info">The {kind} names it</Badge>}
              <Badge tone={warning ? 'warning' : 'success'}>{warning || 'The facts agree'}</Badge>
              {match && (
                <ConfirmAction
                  label="Match"
                  size="sm"
                  title={`Apply the ${kind} to this entry?`}
                  description={`${summary}. ${warning ? `${warning}. ` : ''}${effect}, the parties are told, and this cannot be undone.`}
                  action={match(entry.id)}
                  confirmLabel="Match and apply"
                  success="Applied"
                />
              )}
            </li>
          )
        })}
        <li className="p-4 sm:px-5">
          <EntrySearch
            sought={sought}
            error={
              sought && isEmpty ? 'No entry that this could apply to has that trace number or id.' : undefined
            }
          />
        </li>
      </ul>
    </Card>
  )
}
