/** What a spreadsheet's columns can mean. Saved mappings are stored in these words. */

export type TableKind = 'payments' | 'invoices'

export type PaymentField =
  | 'payee'
  | 'customer'
  | 'invoice'
  | 'amount'
  | 'reference'
  | 'payDate'
  | 'gross'
  | 'discount'
  | 'deduction'
  | 'reason'
  | 'memo'
export type InvoiceField =
  'customer' | 'invoice' | 'amount' | 'invoiceDate' | 'dueDate' | 'purchaseOrder' | 'terms'
export type Field = PaymentField | InvoiceField

/** The header of each field's column. A mapping is complete: a field that it leaves out is not read. */
export type ColumnMapping = Partial<Record<Field, string>>

export interface ReadOptions {
  /** Used for a sheet that has every header that it names. Other sheets are read by their own headers. */
  mapping?: ColumnMapping
  /** Told from the headers when it is not given. */
  kind?: TableKind
}
