import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import type { StatusWords } from '@/components/ui/status-words'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import { countOf } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'
import type { AgreementStep, StepFacts } from '@/lib/partners/announce-step'
import type { Agreement, AgreementVersion } from '@/lib/partners/get-agreement'
import { TermList } from './term-list'

const STEP_WORDS: Record<AgreementStep | 'prenote_returned', StatusWords> = {
  proposed: { label: 'Proposed', tone: 'info' },
  activated: { label: 'Accepted', tone: 'success' },
  amended: { label: 'Accepted', tone: 'success' },
  declined: { label: 'Declined', tone: 'neutral' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
  suspended: { label: 'Suspended', tone: 'warning' },
  resumed: { label: 'Resumed', tone: 'success' },
  prenote_returned: { label: 'Prenote returned', tone: 'danger' },
  ended: { label: 'Ended', tone: 'danger' },
}

export function HistoryCard({ agreement }: { agreement: Agreement }): ReactNode {
  return (
    <Card title="History">
      <Timeline>
        {agreement.history.map(({ id, type, occurredAt, actorName, data }) => {
          const { label, tone } = STEP_WORDS[type.replace('agreement.', '') as keyof typeof STEP_WORDS]
          const { version, reason, cancelledCount } = data as StepFacts
          return (
            <TimelineItem
              key={id}
              title={version ? `${label}: version ${version}` : label}
              at={occurredAt}
              by={actorName}
              tone={tone}
            >
              {reason && <p className="wrap-anywhere">{reason}</p>}
              {cancelledCount ? <p>Cancelled {countOf(cancelledCount, 'waiting payment')}.</p> : null}
            </TimelineItem>
          )
        })}
      </Timeline>
    </Card>
  )
}

function standingOf({ current, status }: Agreement, version: AgreementVersion): StatusWords {
  if (version.status !== 'accepted') return STEP_WORDS[version.status]
  if (version.id !== current?.id) return { label: 'Replaced', tone: 'neutral' }
  return status === 'ended' ? { label: 'Last', tone: 'neutral' } : { label: 'Current', tone: 'success' }
}

export function VersionsCard({ agreement }: { agreement: Agreement }): ReactNode {
  return (
    <Card flush title="Versions">
      <ul className="divide-y">
        {agreement.versions.map((version) => {
          const { label, tone } = standingOf(agreement, version)
          const before = agreement.versions.find(
            (each) => each.version < version.version && each.status === 'accepted',
          )
          return (
            <li key={version.id} className="flex flex-col gap-2 px-4 py-3.5 text-sm sm:px-5">
              <div className="flex items-center gap-2">
                <h3 className="text-base font-medium">Version {version.version}</h3>
                <Badge tone={tone}>{label}</Badge>
                {version.status === 'accepted' && (
                  <a
                    className="link ml-auto"
                    href={`/partners/${agreement.id}/pdf?version=${version.version}`}
                  >
                    Download<span className="sr-only"> version {version.version}</span>
                  </a>
                )}
              </div>
              {(before || version.status !== 'accepted') && <TermList version={version} before={before} />}
              <div className="text-muted">
                {!version.proposedBy && <p>Signed outside the portal, and entered by the operator.</p>}
                {SIDES.map((side) => {
                  const { acceptance } = version[side]
                  return (
                    acceptance && (
                      <p key={side}>
                        {version.proposedBy === side ? 'Proposed' : 'Accepted'} for {agreement[side].name} by{' '}
                        {acceptance.name}, <Instant at={acceptance.at} />
                      </p>
                    )
                  )
                })}
              </div>
            </li>
          )
        })}
      </ul>
    </Card>
  )
}
