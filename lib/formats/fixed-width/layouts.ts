/*
 * A public promise: programs are compiled against it. Within a version no field moves, changes or goes.
 * A new field takes reserved positions, and leaving it blank must mean what the record meant before.
 */

export const RECORD_CHARS = 250
export const SIGNATURE = 'REMITBOX'
export const VERSION = '01'

export interface Field {
  name: string
  /** From 1 and inclusive. */
  from: number
  to: number
  /** `prose` is a name or a memo: the one kind that may be cut to fit. */
  kind: 'text' | 'prose' | 'date' | 'count' | 'amount' | 'reserved'
}

export interface Layout<Key extends string = string> {
  /** Its first three characters. */
  type: string
  name: string
  fields: Record<Key, Field> & { type: Field; reserved: Field }
}

type FieldRow = readonly [name: string, kind: Field['kind'], width: number]

function defineLayout<Key extends string>(
  type: string,
  name: string,
  rows: Record<Key, FieldRow>,
): Layout<Key> {
  const fields: Record<string, Field> = { type: { name: 'Type', kind: 'text', from: 1, to: 3 } }
  let used = 3
  for (const [key, [fieldName, kind, width]] of Object.entries<FieldRow>(rows)) {
    fields[key] = { name: fieldName, kind, from: used + 1, to: used + width }
    used += width
  }
  fields.reserved = { name: 'Reserved', kind: 'reserved', from: used + 1, to: RECORD_CHARS }
  return { type, name, fields: fields as Layout<Key>['fields'] }
}

export const HEADER = defineLayout('HDR', 'Header', {
  signature: ['Signature', 'text', 8],
  version: ['Version', 'text', 2],
  usage: ['Usage', 'text', 1],
  role: ['Role', 'text', 1],
  senderQualifier: ['Sender qualifier', 'text', 2],
  senderId: ['Sender id', 'text', 15],
  batchId: ['Batch id', 'text', 20],
})

// Figures come before text, so that a letter of several bytes can never push an amount out of place.

export const PAYMENT = defineLayout('PAY', 'Payment', {
  amount: ['Amount', 'amount', 14],
  date: ['Date', 'date', 8],
  reference: ['Reference', 'text', 30],
  partnerCode: ['Partner code', 'text', 30],
  partnerName: ['Partner name', 'prose', 60],
  memo: ['Memo', 'prose', 80],
})

export const LINE = defineLayout('LIN', 'Line', {
  paid: ['Paid', 'amount', 14],
  gross: ['Gross', 'amount', 14],
  discount: ['Discount', 'amount', 14],
  invoiceDate: ['Invoice date', 'date', 8],
  qualifier: ['Qualifier', 'text', 3],
  invoice: ['Invoice', 'text', 30],
  purchaseOrder: ['Purchase order', 'text', 30],
  memo: ['Memo', 'prose', 80],
})

export const DEDUCTION = defineLayout('DED', 'Deduction', {
  amount: ['Amount', 'amount', 14],
  reason: ['Reason', 'text', 2],
  reference: ['Reference', 'text', 30],
  memo: ['Memo', 'prose', 80],
})

export const TRAILER = defineLayout('TRL', 'Trailer', {
  payments: ['Payment count', 'count', 9],
  lines: ['Line count', 'count', 9],
  deductions: ['Deduction count', 'count', 9],
  total: ['Total', 'amount', 18],
})

export const LAYOUTS: readonly Layout[] = [HEADER, PAYMENT, LINE, DEDUCTION, TRAILER]

export const USAGES = { live: 'P', test: 'T' } as const
export const ROLES = { buyer: 'B', seller: 'S' } as const

export function widthOf({ from, to }: Field): number {
  return to - from + 1
}

/** `record 7, Amount (positions 4-17)`. */
export function placeOf(recordNumber: number, field?: Field): string {
  if (!field) return `record ${recordNumber}`
  const span = field.from === field.to ? `position ${field.from}` : `positions ${field.from}-${field.to}`
  return `record ${recordNumber}, ${field.name} (${span})`
}
