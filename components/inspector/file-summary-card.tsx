import type { ReactNode } from 'react'
import { AutoRefresh } from '@/components/ui/auto-refresh'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { ProgressBar } from '@/components/ui/progress-bar'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { describeSet } from '@/lib/formats/x12/grammar/sets'
import { capitalize } from '@/lib/inspection/explain/meanings'
import type { InspectionView } from '@/lib/inspection/stored/open-inspection'
import type { FileSummary } from '@/lib/inspection/summarize-file'

function figuresOf({
  entries,
  debitCents = 0,
  creditCents = 0,
  tallies,
}: Omit<FileSummary, 'problems'>): [string, string][] {
  const documents = tallies.map(({ type, count, amountCents }): [string, string] => [
    capitalize(/^\d+$/.test(type) ? describeSet(type) : type),
    amountCents === 0
      ? count.toLocaleString('en-US')
      : `${count.toLocaleString('en-US')} for ${formatCents(amountCents)}`,
  ])
  if (entries === undefined) return documents
  return [
    ['Entries', entries.toLocaleString('en-US')],
    ['Debits', formatCents(debitCents)],
    ['Credits', formatCents(creditCents)],
    ...documents,
  ]
}

export function FileSummaryCard({ view: { check, problems, unit } }: { view: InspectionView }): ReactNode {
  if (check.status === 'running')
    return (
      <Card title="Checking the whole file" description={unit && 'You can read it in the meantime.'}>
        <ProgressBar label="Checked so far" fraction={check.fraction} />
        <AutoRefresh everyMs={1500} />
      </Card>
    )
  if (check.status === 'failed')
    return (
      <Card title="The whole file could not be checked">
        Only its beginning can be read here. Run <code>remitbox inspect</code> on it, or tell the operator.
      </Card>
    )

  const { summary, recordCount } = check
  return (
    <Card
      title="Summary"
      description={unit && recordCount !== undefined ? countOf(recordCount, unit) : undefined}
      actions={problems.length === 0 && <Badge tone="success">No problems found</Badge>}
    >
      <dl className="flex flex-wrap gap-x-8 gap-y-3">
        {figuresOf(summary).map(([label, value]) => (
          <div key={label}>
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <ul className="mt-3 flex flex-col gap-1 text-sm wrap-anywhere text-muted">
        {summary.outline.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </Card>
  )
}
