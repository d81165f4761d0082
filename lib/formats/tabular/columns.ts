import { matchKey } from '@/lib/core/text'
import type { Field, TableKind } from '@/lib/core/sheet-columns'

export interface Column {
  field: Field
  /** As the template has it. */
  header: string
  /** Where a sheet has several, the earliest wins, unless the column holds money. */
  synonyms: readonly string[]
  /** Payments need one of Payee and Customer, so neither is marked. */
  isRequired: boolean
}

function column(field: Field, names: string, isRequired = false): Column {
  const [header = '', ...synonyms] = names.split(', ')
  return { field, header, synonyms, isRequired }
}

function party(...words: string[]): string {
  const endings = ['', ' Code', ' ID', ' Number', ' Name']
  return endings.flatMap((ending) => words.map((word) => word + ending)).join(', ')
}

const PAYEE = `${party('Payee', 'Vendor', 'Supplier', 'Seller')}, Pay To, Beneficiary, Beneficiary Name`
const CUSTOMER = `${party('Customer', 'Client', 'Buyer')}, Bill To`
const INVOICE =
  'Invoice, Invoice Number, Vendor Invoice, Vendor Invoice Number, Supplier Invoice Number, Invoice Reference, Invoice ID, Bill, Bill Number, Document Number'

export const COLUMNS: Record<TableKind, readonly Column[]> = {
  payments: [
    column('payee', PAYEE),
    column('customer', CUSTOMER),
    column('invoice', INVOICE, true),
    column(
      'amount',
      'Amount, Amount Paid, Paid Amount, Paid, Payment Amount, Payment, Pay Amount, Amount To Pay, Net, Net Amount, Net Paid, Net Payment, Total, Total Amount, Total Paid',
      true,
    ),
    column(
      'reference',
      'Reference, Payment Reference, Reference Number, Payment Number, Payment ID, Check Number',
    ),
    column('payDate', 'Pay Date, Payment Date, Effective Date, Pay On, Date Paid, Check Date, Date'),
    column('gross', 'Gross, Gross Amount, Invoice Amount, Invoice Total, Original Amount, Bill Amount'),
    column('discount', 'Discount, Discount Amount, Discount Taken, Cash Discount'),
    column(
      'deduction',
      'Deduction, Deductions, Deduction Amount, Short Pay, Adjustment, Adjustments, Adjustment Amount',
    ),
    column('reason', 'Reason, Reason Code, Deduction Reason, Adjustment Reason'),
    column('memo', 'Memo, Note, Notes, Comment, Comments, Description'),
  ],
  invoices: [
    column('customer', CUSTOMER, true),
    column('invoice', INVOICE, true),
    column('amount', 'Amount, Invoice Amount, Invoice Total, Total, Total Amount', true),
    column('invoiceDate', 'Invoice Date, Bill Date, Issue Date, Date', true),
    column('dueDate', 'Due Date, Date Due, Due'),
    column('purchaseOrder', 'PO, PO Number, Purchase Order, Purchase Order Number, Customer PO'),
    column('terms', 'Terms, Payment Terms'),
  ],
}

export const MONEY_FIELDS: readonly Field[] = ['amount', 'gross', 'discount', 'deduction']
export const DATE_FIELDS: readonly Field[] = ['payDate', 'invoiceDate', 'dueDate']

const SHORT_FORMS = new Map(
  Object.entries({
    no: 'number',
    num: 'number',
    nbr: 'number',
    nr: 'number',
    inv: 'invoice',
    amt: 'amount',
    ref: 'reference',
    pmt: 'payment',
    disc: 'discount',
    cust: 'customer',
    doc: 'document',
    dt: 'date',
  }),
)

/** What is left of a header when case, spacing, short forms and a note of dollars are ignored. */
export function headerKey(header: string): string {
  const words = header
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\((?:required|optional|[mdy/-]{6,})\)/, '')
    .replace(/(?:\bin )?(?:\bus ?\$|\$|(?<![a-z])usd\b)/g, ' usd ')
    .replace(/[€£¥]/g, ' foreign ')
    .replaceAll('#', ' number ')
    .replaceAll('%', ' percent ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => SHORT_FORMS.get(word) ?? word)
  const key = matchKey(words.filter((word) => word !== 'usd').join('')).replace(
    /^(invoice|vendor|customer)(?:no|num)$/,
    '$1number',
  )
  return key === 'invoice' && words.includes('usd') ? 'invoiceamount' : key
}

const KEYS = new Map(
  Object.values(COLUMNS)
    .flat()
    .map((each) => [each, [each.header, ...each.synonyms].map(headerKey)]),
)
const KNOWN = new Set([...KEYS.values()].flat())

export function keysOf(of: Column): readonly string[] {
  return KEYS.get(of) ?? []
}

export function isKnownHeader(text: string): boolean {
  return text.length < 60 && KNOWN.has(headerKey(text))
}

/** `A`, `Z`, `AA`. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  )
}
