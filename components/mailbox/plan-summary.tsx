import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { formatInstant } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { PickUpPlan, PickUpRequest, PlannedFile } from '@/lib/mailbox/plan-pick-up'

/** What a download or a confirmation of many items takes in, what it leaves out, and what to check first. */
export function PlanSummary({ plan, act }: { plan: PickUpPlan; act: PickUpRequest['act'] }): ReactNode {
  const { ids, bankFiles, newCount, refusedCount, confirmedCount, beyondCount } = plan
  const isDownload = act === 'download'
  const repeats = isDownload ? bankFiles.filter(({ status }) => status !== 'new') : []
  const consequence = isDownload
    ? 'Each comes as it was delivered, and is recorded as downloaded. That does not confirm it.'
    : bankFiles.length > 0
      ? 'Every payment in a bank file becomes sent, and its buyer and seller see that. Only refusing the file undoes this.'
      : 'Each is recorded as dealt with. It stays in the mailbox, and can still be downloaded.'
  return (
    <div className="mb-5 flex flex-col gap-3">
      {ids.length > 0 && <p className="text-muted">{consequence}</p>}
      {bankFiles.length > 0 && <FileTotals files={bankFiles} />}
      {repeats.length > 0 && (
        <Alert
          tone="danger"
          title={`${countOf(repeats.length, 'bank file was', 'bank files were')} already picked up`}
        >
          <p>If a file goes to the ACH network twice, every payment in it is made twice.</p>
          <ul className="mt-1 max-h-40 overflow-y-auto wrap-anywhere" tabIndex={0}>
            {repeats.map(({ id, name, lastPickUp: last }) => (
              <li key={id}>
                {name}
                {last && `: ${last.act} by ${last.actorName}, ${formatInstant(last.occurredAt)}`}
              </li>
            ))}
          </ul>
        </Alert>
      )}
      {!isDownload && newCount > 0 && (
        <Alert tone="warning">Nobody has downloaded {newCount} of them yet.</Alert>
      )}
      {!isDownload && confirmedCount > 0 && (
        <p>{countOf(confirmedCount, 'item was', 'items were')} confirmed before.</p>
      )}
      {refusedCount > 0 && <p>{countOf(refusedCount, 'refused file is', 'refused files are')} left out.</p>}
      {beyondCount > 0 && (
        <Alert tone="neutral">
          These are the oldest. For the other {countOf(beyondCount, 'item')},{' '}
          {isDownload ? 'narrow the list by date or status' : 'do this again'}.
        </Alert>
      )}
    </div>
  )
}

function FileTotals({ files }: { files: PlannedFile[] }): ReactNode {
  const entryCount = files.reduce((sum, file) => sum + file.entryCount, 0)
  const total = {
    id: 'total',
    name: countOf(files.length, 'bank file'),
    entryCount,
    debitCents: sumCents(files, (file) => file.debitCents),
    creditCents: sumCents(files, (file) => file.creditCents),
  }
  return (
    <div className="max-h-64 overflow-y-auto rounded-lg border">
      <Table label="Bank files">
        <TableHead>
          <Th>File</Th>
          <Th numeric>Debits</Th>
          <Th numeric>Credits</Th>
        </TableHead>
        <tbody>
          {(files.length > 1 ? [total, ...files] : files).map((file) => (
            <Tr key={file.id} className={file === total ? 'font-semibold' : undefined}>
              <Td className="wrap-anywhere">
                {file.name}
                <Subline>{countOf(file.entryCount, 'entry', 'entries')}</Subline>
              </Td>
              <Td numeric>
                <Money cents={file.debitCents} />
              </Td>
              <Td numeric>
                <Money cents={file.creditCents} />
              </Td>
            </Tr>
          ))}
        </tbody>
      </Table>
    </div>
  )
}
