import { formatInstant } from '@/lib/core/dates'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { SIDES } from '@/lib/core/vocabulary'
import type { Block, PdfContent } from '@/lib/formats/pdf/write-pdf'
import type { Agreement, AgreementVersion } from './get-agreement'
import { explainTerms, listTerms, type Names } from './term-words'

/** The words of an accepted version. Each control that they name is one that the product enforces. */
export function agreementText(agreement: Agreement, version: AgreementVersion, now: Date): PdfContent {
  const names = { buyer: agreement.buyer.name, seller: agreement.seller.name }
  const isDebit = MECHANISMS[version.terms.mechanism].direction === 'debit'
  return {
    title: isDebit ? 'Payment agreement and ACH debit authorization' : 'Payment agreement for ACH credits',
    subtitle: `${names.buyer} pays ${names.seller}`,
    footer: `${agreement.id}, version ${version.version} · Printed from Remitbox ${formatInstant(now)}`,
    createdAt: now,
    blocks: [
      { kind: 'heading', text: 'Parties and terms' },
      {
        kind: 'facts',
        rows: [
          { label: 'Standing', value: describeStanding(agreement, version) },
          { label: 'Buyer', value: `${names.buyer} (EDI id ${agreement.buyer.ediId})` },
          { label: 'Seller', value: `${names.seller} (EDI id ${agreement.seller.ediId})` },
          { label: 'Originator', value: describeOriginator(version, names) },
          ...listTerms(version).filter(({ isUsual }) => !isUsual),
        ],
      },
      { kind: 'heading', text: 'How a payment is made' },
      { kind: 'bullets', items: explainTerms(version.terms, names) },
      ...(isDebit ? debitAuthorization(version, names) : creditAuthorization(version, names)),
      ...securityProcedure(version, names),
      { kind: 'heading', text: 'Acceptance' },
      {
        kind: 'facts',
        rows: SIDES.map((side) => ({
          label: `For the ${side}`,
          value: describeAcceptance(version, side, names),
        })),
      },
    ],
  }
}

function describeStanding({ status, current, history }: Agreement, version: AgreementVersion): string {
  const next = history.find(
    ({ type, data }) => type === 'agreement.amended' && Number(data.version) > version.version,
  )
  if (next)
    return `No longer in force. Version ${String(next.data.version)} replaced it ${formatInstant(next.occurredAt)}.`
  const end = history.find(({ type }) => type === 'agreement.ended')
  if (end) return `No longer in force. It was ended ${formatInstant(end.occurredAt)}.`
  return `Version ${current!.version} is ${status === 'suspended' ? 'suspended' : 'in force'}.`
}

function describeOriginator({ terms, origination: { companyId } }: AgreementVersion, names: Names): string {
  const name = names[MECHANISMS[terms.mechanism].originator]
  return companyId
    ? `${name}, ACH company id ${companyId}`
    : `${name}, whose bank has not given it a company id yet`
}

function accountOf(version: AgreementVersion, side: Side): string {
  const { account, acceptance } = version[side]
  const { type, lastFour } = account!
  const earlier =
    acceptance && acceptance.lastFour !== lastFour ? ` (ending ${acceptance.lastFour} when it accepted)` : ''
  return `its ${type} account ending ${lastFour}${earlier}`
}

function debitAuthorization(version: AgreementVersion, names: Names): Block[] {
  const { buyer, seller } = names
  const { companyId } = version.origination
  return [
    { kind: 'heading', text: 'Authorization to debit' },
    {
      kind: 'paragraph',
      text: `${buyer}, as Receiver, authorizes ${seller}, as Originator${companyId ? ` with company id ${companyId}` : ''}, to originate ACH debits (CCD or CTX) to ${accountOf(version, 'buyer')}, for the payments described above, and to reverse an erroneous entry as the Nacha Operating Rules allow. Amounts and dates vary from one payment to the next. ${buyer} confirms that this is a business account. Both companies agree to be bound by the Nacha Operating Rules.`,
    },
    {
      kind: 'paragraph',
      text: `This authorization holds until it is revoked. An admin of ${buyer} revokes it by opening the agreement under Partners in Remitbox and choosing End. That takes effect at once: ${seller} gets a notice, and every payment not yet in a bank file is cancelled. A debit already in a bank file goes ahead, and ${buyer} must ask its own bank to stop or return it.`,
    },
  ]
}

function creditAuthorization(version: AgreementVersion, { buyer, seller }: Names): Block[] {
  return [
    { kind: 'heading', text: 'Authorization to credit' },
    {
      kind: 'paragraph',
      text: `${seller}, as Receiver, authorizes ${buyer}, as Originator, to originate ACH credits (CCD or CTX) to ${accountOf(version, 'seller')}, and to reverse an erroneous entry as the Nacha Operating Rules allow. Both companies agree to be bound by those rules. An admin of either revokes this by opening the agreement under Partners in Remitbox and choosing End, which at once cancels every payment not yet in a bank file.`,
    },
  ]
}

function securityProcedure({ terms }: AgreementVersion, { buyer }: Names): Block[] {
  const isCredit = MECHANISMS[terms.mechanism].direction === 'credit'
  return [
    { kind: 'heading', text: isCredit ? 'Security procedure (UCC Article 4A)' : 'Security procedure' },
    {
      kind: 'paragraph',
      text: isCredit
        ? `The companies agree on this security procedure, in the sense of section 4A-201 of the Uniform Commercial Code, to verify that a payment order or its cancellation comes from ${buyer} and to detect errors. The bank of ${buyer} is not a party here, and relies on it only as far as their own agreement says.`
        : 'The companies agree on these controls, to verify who ordered or cancelled a payment and to detect errors.',
    },
    {
      kind: 'bullets',
      items: [
        'An order is taken only from a person signed in with their own password, in a role that may submit payments, or from a program with an API key of that company. Each company keeps its own passwords and keys safe.',
        'Accounts come from this agreement, never from an order. An order that names another account is rejected.',
        'A reference can be used once. A repeated order makes no second payment, and one whose invoice lines do not add up to its amount is rejected.',
        ...(terms.limitCents === null ? [] : ['An order above the limit is rejected.']),
        'Each bank file is read back and compared with its payments before it is delivered, and never changes afterwards.',
        'Every step is recorded with who took it and when, and both companies can read that record.',
      ],
    },
  ]
}

function describeAcceptance(version: AgreementVersion, side: Side, names: Names): string {
  const { acceptance } = version[side]
  return acceptance
    ? `${acceptance.name}, an admin of ${names[side]}, accepted in Remitbox ${formatInstant(new Date(acceptance.at))}.`
    : `Signed outside Remitbox, and entered by the network’s operator ${formatInstant(version.createdAt)}. The signed original is the authorization.`
}
