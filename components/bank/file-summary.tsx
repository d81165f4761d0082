import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { CopyButton } from '@/components/ui/copy-button'
import { Day, Instant } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Money } from '@/components/ui/money'
import { Stat, Stats } from '@/components/ui/stat'
import { addBankingDays } from '@/lib/core/banking-calendar'
import { formatDate, toEastern, type IsoDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import type { PickUp } from '@/lib/mailbox/list-pick-ups'
import { isStale } from '@/lib/origination/collect-by'
import type { BankFile } from '@/lib/origination/list-files'

export function ControlTotals({ file }: { file: BankFile }): ReactNode {
  return (
    <Stats>
      <Stat label="Total debits" value={<Money cents={file.debitCents} />} />
      <Stat label="Total credits" value={<Money cents={file.creditCents} />} />
      <Stat
        label="Entries"
        value={file.entryCount.toLocaleString('en-US')}
        hint={`in ${countOf(file.batchCount, 'batch', 'batches')}`}
      />
      <Stat label="Entry hash" value={file.entryHash} />
    </Stats>
  )
}

export function FileFacts({
  file: { item, modifier, entryCount, addendaCount },
}: {
  file: BankFile
}): ReactNode {
  return (
    <DescriptionList>
      <Detail label="Name">
        <span className="break-all">{item.name}</span>
      </Detail>
      <Detail label="File ID modifier">{modifier}</Detail>
      <Detail label="Entry and addenda count">{(entryCount + addendaCount).toLocaleString('en-US')}</Detail>
      <Detail label="Size">{countOf(item.size, 'byte')}</Detail>
      <Detail label="SHA-256">
        <div className="flex items-start gap-2">
          <code className="min-w-0 font-mono text-sm break-all">{item.sha256}</code>
          <CopyButton text={item.sha256} label="Copy the SHA-256" />
        </div>
      </Detail>
    </DescriptionList>
  )
}

interface PickUpReminderProps {
  file: BankFile
  pickUps: PickUp[]
  effectiveDate: IsoDate | undefined
  now: Date
}

/** What to know before sending a file that is not confirmed. */
export function PickUpReminder({ file, pickUps, effectiveDate, now }: PickUpReminderProps): ReactNode {
  if (file.item.status === 'confirmed') return null
  if (file.item.status === 'refused') {
    return (
      <Alert tone="danger" title="Refused: do not send this file">
        <p className="break-words">{file.refusalReason}</p>
        <p>Its payments went back in line for a new file, unless their agreement had ended.</p>
      </Alert>
    )
  }
  const download = pickUps.at(-1)
  const today = toEastern(now).date
  const processingDay = effectiveDate && addBankingDays(effectiveDate, -1)
  return (
    <>
      {file.alertedAt && !download && (
        <Alert tone="warning" title="Nobody has collected this file">
          Its buyers and sellers can see that it is late. Send it and confirm, or refuse it.
        </Alert>
      )}
      {download && (
        <Alert tone="warning" title="Downloaded, but not confirmed">
          {download.actorName} took this file on <Instant at={download.occurredAt} />. Confirm once it is in
          your ACH system, and send it only once.
        </Alert>
      )}
      {processingDay && processingDay > today && file.debitCents > 0 && (
        <Alert tone="info" title={`Send it for processing on ${formatDate(processingDay)}`}>
          The ACH network returns a debit that is dated more than one banking day ahead.
        </Alert>
      )}
      {effectiveDate && isStale(file.createdAt, effectiveDate, now) && (
        <Alert tone="danger" title="Its effective date has come">
          The entries are dated <Day date={effectiveDate} />. Sent now, they would settle the same day, as
          Same Day ACH. If it has not gone out, refuse it, and its payments go in a new file with a new date.
        </Alert>
      )}
    </>
  )
}
