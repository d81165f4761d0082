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

/** What to know before sending a file that is not confirmed yet. */
export function PickUpReminder({ file, pickUps, effectiveDate, now }: PickUpReminderProps): ReactNode {
  if (file.item.status === 'confirmed') return null
  const download = pickUps.at(-1)
  const today = toEastern(now).date
  const processingDay = effectiveDate && addBankingDays(effectiveDate, -1)
  return (
    <>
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
      {effectiveDate && effectiveDate <= today && (
        <Alert tone="warning" title="Its effective date has come">
          The entries are dated <Day date={effectiveDate} />. Sent now, they settle at the first chance, which
          may be as Same Day ACH.
        </Alert>
      )}
    </>
  )
}
