import type { OrderField, PartyClues, PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { directionOf } from '@/lib/formats/nacha/codes'
import { widthOf } from '@/lib/formats/nacha/fields'
import { locate } from '@/lib/formats/nacha/findings'
import { entryLayoutOf } from '@/lib/formats/nacha/layouts'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import {
  BARE_RELEASE,
  inAddenda,
  readRemittance,
  type AddendaRemittance,
} from '@/lib/formats/nacha/read-remittance'
import { oldSignReading } from '@/lib/formats/x12/old-adjustment-sign'
import { locateIn820 } from '@/lib/formats/x12/payment-820'
import { namedInField } from './named-in-field'
import { orderFrom820 } from './x12-order'

/**
 * Trace numbers start over with each file, and the identification number is often a vendor code. As references
 * they would refuse next week's payment, so only the addenda can give one, and only if it is not the trace.
 */
function referenceOf(entry: NachaEntry, { payment }: AddendaRemittance): string | undefined {
  return payment?.reference === entry.traceNumber ? undefined : payment?.reference
}

/** With no reference and no lines, only the identification number tells two payments of one amount apart. */
function memoOf(entry: NachaEntry, remittance: AddendaRemittance): string | undefined {
  const { payment, freeText } = remittance
  const isTold = referenceOf(entry, remittance) !== undefined || Boolean(payment?.lines.length)
  const identification = !isTold && entry.identification && `(${entry.identification})`
  return [payment?.memo, freeText, identification].filter(Boolean).join(' ') || undefined
}

function checkSameAccount(entry: NachaEntry, { account }: PartyClues): Problem[] {
  const plain = (number: string): string => number.toUpperCase().replace(/[\s-]/g, '').replace(/^0+/, '')
  const agrees =
    (!account?.routingNumber || account.routingNumber === entry.routingNumber) &&
    (!account?.number || plain(account.number) === plain(entry.accountNumber))
  const message = 'The 820 in the addenda names another account than its entry does. Make the two agree.'
  return agrees ? [] : [errorAt('addenda', 'account_mismatch', message)]
}

/** A credit is its sender paying, and a debit is its sender collecting. How the money moves is the agreement's affair. */
export function orderFromEntry(entry: NachaEntry, refusals: Problem[]): PaymentOrder {
  const { recordNumber, routingNumber, accountNumber, identification } = entry
  const { fields } = entryLayoutOf(entry.batch.secCode)
  const isCredit = directionOf(entry.transactionCode) === 'credit'
  const [own, other] = isCredit ? (['payer', 'payee'] as const) : (['payee', 'payer'] as const)
  const remittance = readRemittance(entry)
  const { payment, set } = remittance
  const whole = payment && set && orderFrom820(set, payment, remittance.problems)
  const inside = [...(whole ?? remittance).problems, ...checkSameAccount(entry, whole?.[other] ?? {})]
  const partner: PartyClues = {
    ...namedInField(entry.name, fields.name ? widthOf(fields.name) : Infinity),
    label: whole?.[other].name,
    codes: [identification, ...(payment?.[other].codes ?? [])].filter(Boolean),
    account: { routingNumber, number: accountNumber },
  }

  function locateField(field: OrderField | { line: number }): string | undefined {
    if (field === 'amount') return locate(recordNumber, fields.amount)
    if (field === other) return locate(recordNumber, fields.name)
    if (field === `${other}Account`) return locate(recordNumber, fields.accountNumber)
    const place = payment && field !== 'date' ? locateIn820(payment, field) : undefined
    return place && inAddenda(entry, place)
  }

  const ownClues = { ...whole?.[own], addressee: undefined }
  return {
    ...whole,
    location: locate(recordNumber),
    locate: locateField,
    // The entry is the order to pay, even where its 820 calls itself remittance alone.
    intent: 'pay',
    senderSide: isCredit ? 'buyer' : 'seller',
    reference: referenceOf(entry, remittance),
    amountCents: entry.amountCents,
    date: entry.batch.effectiveDate,
    isDatedByRun: true,
    memo: memoOf(entry, remittance),
    payer: isCredit ? ownClues : partner,
    payee: isCredit ? partner : ownClues,
    lines: payment?.lines ?? [],
    linesWithOldSign: payment && oldSignReading(payment, set?.group.release ?? BARE_RELEASE),
    problems: [
      ...refusals,
      ...(entry.problems ?? []),
      ...inside.map((problem) => ({ ...problem, location: inAddenda(entry, problem.location) })),
    ],
  }
}
