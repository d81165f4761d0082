import { MECHANISMS } from '@/lib/core/mechanisms'
import { formatCents } from '@/lib/core/money'
import type { Side } from '@/lib/core/payment-order'
import { describeTerms } from '@/lib/core/payment-terms'
import { needsNotice, type SharedTerms } from '@/lib/core/terms'
import { countOf } from '@/lib/core/text'
import type { AgreementVersion, VersionSide } from './get-agreement'

export type Names = Record<Side, string>

/** What the terms mean, a sentence each. The invitation, the agreement's page and its PDF all say the same. */
export function explainTerms(terms: SharedTerms, { buyer, seller }: Names): string[] {
  const { startedBy, waitsFor, direction, remittanceTo } = MECHANISMS[terms.mechanism]
  const notice = `${countOf(terms.noticeDays, 'banking day')} of notice`
  return [
    startedBy === 'buyer'
      ? `${buyer} decides what to pay and when.${terms.allowsTelephone ? '' : ' Nothing moves unless it orders or approves the payment.'}`
      : `${seller} decides what to collect and when. ${buyer} gets ${notice} of each debit, and can stop it.`,
    terms.collectsOnDueDate &&
      `Each invoice from ${seller} is collected on its due date, less open credit memos, with that same notice.`,
    terms.allowsTelephone &&
      `${seller} may also take an authorization by telephone. ${buyer} then gets ${notice}, and can stop the debit.`,
    waitsFor === 'release' &&
      `${seller} reads the list of invoices and releases each payment before it is collected.`,
    direction === 'debit'
      ? `The bank of ${seller} collects the money from the account of ${buyer}, by ACH debit.`
      : `The bank of ${buyer} sends the money to the account of ${seller}, by ACH credit.`,
    remittanceTo === 'sellers_bank' &&
      `The list of invoices paid goes first to the bank of ${seller}, which passes it on.`,
    terms.limitCents === null
      ? 'There is no limit for one payment.'
      : `No payment can be more than ${formatCents(terms.limitCents)}.`,
    terms.paymentTerms !== null &&
      `An invoice with no terms of its own has these, counted from its date to the day the money moves: ${describeTerms(terms.paymentTerms).toLowerCase()}.`,
    terms.requiresPrenote &&
      'The account is tested with a prenote, an entry for no money, before the first payment.',
    terms.sendsZeroDollarEntries &&
      'A payment of exactly zero goes through the banks too, to carry its remittance.',
    terms.expectsDebitFlag &&
      `Files from ${buyer} mark ordinary payments as debits (BPR03 D), and those need no review.`,
    terms.usesOldAdjustmentSign && `In 820s from ${buyer}, a positive adjustment (ADX01) lowers the payment.`,
    'Either side can end the agreement at any time. That cancels every payment not yet in a bank file.',
  ].filter((sentence) => sentence !== false)
}

export interface TermRow {
  label: string
  value: string
  /** Tells two values apart where their words may be the same. */
  identity?: string
  /** It has its usual value, and is worth showing only in a comparison. */
  isUsual?: boolean
}

function describeAccount({ account }: VersionSide): string {
  if (!account) return 'Chosen when they accept'
  const type = account.type === 'checking' ? 'Checking' : 'Savings'
  return `${type} ending ${account.lastFour}${account.bankName ? `, ${account.bankName}` : ''}`
}

/** Every term of a version, always in the same order. */
export function listTerms({ terms, buyer, seller }: AgreementVersion): TermRow[] {
  const option = (label: string, isOn: boolean): TermRow => ({
    label,
    value: isOn ? 'Yes' : 'No',
    isUsual: !isOn,
  })
  return [
    { label: 'Mechanism', value: MECHANISMS[terms.mechanism].label },
    { label: 'Limit per payment', value: terms.limitCents === null ? 'None' : formatCents(terms.limitCents) },
    {
      label: 'Notice of a debit',
      value: countOf(terms.noticeDays, 'banking day'),
      isUsual: !needsNotice(terms),
    },
    {
      label: 'Payment terms',
      value: terms.paymentTerms ? describeTerms(terms.paymentTerms) : 'None',
      isUsual: !terms.paymentTerms,
    },
    option('Collected on the due date', terms.collectsOnDueDate),
    { label: 'Buyer’s account', value: describeAccount(buyer), identity: buyer.account?.id },
    { label: 'Seller’s account', value: describeAccount(seller), identity: seller.account?.id },
    { label: 'Buyer’s vendor code', value: buyer.code ?? 'None', isUsual: !buyer.code },
    { label: 'Seller’s customer code', value: seller.code ?? 'None', isUsual: !seller.code },
    option('Telephone authorization', terms.allowsTelephone),
    option('Prenote first', terms.requiresPrenote),
    option('Zero-dollar entries', terms.sendsZeroDollarEntries),
    option('820s marked as debits', terms.expectsDebitFlag),
    option('Old adjustment sign', terms.usesOldAdjustmentSign),
  ]
}

export function listChanges(
  before: AgreementVersion,
  after: AgreementVersion,
): (TermRow & { was: string })[] {
  const old = listTerms(before)
  return listTerms(after).flatMap((row, index) => {
    const { value, identity } = old[index]!
    return value === row.value && identity === row.identity ? [] : [{ ...row, was: value }]
  })
}
