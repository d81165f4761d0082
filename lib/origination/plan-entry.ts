import { daysBetween } from '@/lib/core/dates'
import { NETWORK_EDI_ID, splitEdiId, type EdiId } from '@/lib/core/edi-id'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import { writeLineAddenda, writeReferenceAddenda } from '@/lib/formats/nacha/ccd-addenda'
import { transactionCodeOf } from '@/lib/formats/nacha/codes'
import { draftEntry, type BatchDraft } from '@/lib/formats/nacha/drafts'
import { NachaValueError } from '@/lib/formats/nacha/fields'
import { ADDENDA_CHARS, MOST_CTX_ADDENDA } from '@/lib/formats/nacha/layouts'
import { writeCtx820 } from '@/lib/formats/x12/write-ctx-820'
import { chooseFormat } from './choose-format'
import type { Cutoff } from './cutoff'
import type { DuePayment } from './load-due-payments'
import { NO_RECEIVER_ACCOUNT } from './load-receiver-accounts'
import { draftBankBatch, ENTRY_DESCRIPTIONS, type PlannedEntry } from './planned-entry'
import { sameDayMark } from './same-day-window'

export interface Unfileable {
  payment: DuePayment
  /** A whole sentence, with no account number. */
  cause: string
}

/** The last is a payment of zero whose banks carry no addenda. */
type Outcome = PlannedEntry | Unfileable | { advised: DuePayment }

export interface PlanSupplies {
  nextEntryId(): string
  nextControlNumber(): number
  /** Headers already drafted, to spare drafting one for each entry. */
  batches: Map<string, BatchDraft>
}

function lineAddendaOf({ remittance: { lines } }: DuePayment): string | undefined {
  return lines.length === 1 ? writeLineAddenda(lines[0]!) : undefined
}

function ediIdOf(stored: string | null): EdiId {
  return stored ? splitEdiId(stored) : NETWORK_EDI_ID
}

/** True for every payment that `planEntry` asks a control number for, and for few others. */
export function mayNeedControlNumber({ bank }: Cutoff, { account }: DuePayment): boolean {
  return bank.formats.includes('CTX') && Boolean(account?.formats?.includes('CTX'))
}

function plan(cutoff: Cutoff, payment: DuePayment, supplies: PlanSupplies): Outcome {
  const { account, originator, remittance, returned } = payment
  if (!originator) return { payment, cause: 'The bank has not accepted its Originator.' }
  if (!account) return { payment, cause: NO_RECEIVER_ACCOUNT }
  const { direction, originator: side } = MECHANISMS[payment.mechanism]
  const { companyId } = returned ?? originator
  const sameDay = payment.isSameDay ? cutoff.sameDay : undefined
  const effectiveDate = sameDay?.date ?? cutoff.effectiveDate
  if (returned && daysBetween(returned.effectiveDate, effectiveDate) > LIMITS.retryDays)
    return { payment, cause: `A retry must settle within ${LIMITS.retryDays} days of the first attempt.` }
  const isZero = remittance.amountCents === 0

  const line = lineAddendaOf(payment)
  const facts = {
    originates: cutoff.bank.formats,
    receives: account.formats,
    lineCount: remittance.lines.length,
    fitsOneAddenda: line !== undefined,
    fitsCtx: true,
  }
  let choice = chooseFormat(facts)
  let paymentInformation = choice?.carries === 'line' ? line : undefined
  if (choice?.carries === 'interchange') {
    const interchange = writeCtx820(
      { ...remittance, effectiveDate },
      {
        direction,
        companyId,
        receiver: account,
        sender: ediIdOf(payment.originatorEdiId),
        recipient: ediIdOf(payment.receiverEdiId),
        controlNumber: supplies.nextControlNumber(),
        now: cutoff.now,
      },
    )
    if (interchange.length <= MOST_CTX_ADDENDA * ADDENDA_CHARS) paymentInformation = interchange
    else choice = chooseFormat({ ...facts, fitsCtx: false })
  }
  if (isZero && (!choice || choice.carries === 'nothing')) return { advised: payment }
  if (!choice) return { payment, cause: 'The two banks share no ACH format that can carry it.' }
  if (choice.carries === 'reference')
    paymentInformation = writeReferenceAddenda(remittance.reference, companyId)

  const secCode = choice.format === 'CTX' ? 'CTX' : 'CCD'
  const kind = returned ? 'retry' : 'original'
  const header = {
    holds: direction,
    companyName: returned?.companyName ?? remittance[side].name,
    companyId,
    secCode,
    description: ENTRY_DESCRIPTIONS[kind],
    descriptiveDate: sameDay && sameDayMark(sameDay.window),
    effectiveDate,
  } as const
  const batchKey = [payment.ownAccount?.id, ...Object.values(header)].join('\n')
  const batch = supplies.batches.get(batchKey) ?? draftBankBatch(cutoff, header, payment.ownAccount)
  supplies.batches.set(batchKey, batch)

  const id = supplies.nextEntryId()
  const draft = draftEntry(batch, {
    transactionCode: transactionCodeOf(account.type, direction, isZero ? 'zero_dollar' : 'live'),
    routingNumber: account.routingNumber,
    accountNumber: account.number,
    amountCents: remittance.amountCents,
    identification: id,
    name: remittance[otherSide(side)].name,
    paymentInformation,
  })
  return {
    kind,
    payment,
    id,
    settlementId: payment.settlementId ?? newId('stl'),
    originatorId: originator.id,
    accountVersionId: account.id,
    format: choice.format,
    formatReason: choice.reason,
    draft,
  }
}

/** A payment's entry, ready for a file, or the reason why it can have none. */
export function planEntry(cutoff: Cutoff, payment: DuePayment, supplies: PlanSupplies): Outcome {
  try {
    return plan(cutoff, payment, supplies)
  } catch (error) {
    if (error instanceof NachaValueError) return { payment, cause: error.message }
    // This is how the X12 writer refuses a value.
    if (error instanceof RangeError) return { payment, cause: `${error.message.replace(/\.$/, '')}.` }
    throw error
  }
}
