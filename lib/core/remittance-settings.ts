import type { RemittanceFormat } from './vocabulary'

export const REMITTANCE_VERSIONS = ['004010', '005010'] as const
export type RemittanceVersion = (typeof REMITTANCE_VERSIONS)[number]

/** A public promise: a new column goes at the end, and none is renamed or moved. */
export const REMITTANCE_COLUMNS = [
  'Payment ID',
  'Reference',
  'Customer',
  'Customer Code',
  'Pay Date',
  'Method',
  'Payment Total',
  'Line Type',
  'Invoice',
  'Invoice Date',
  'PO',
  'Gross',
  'Discount',
  'Deduction',
  'Paid',
  'Reason Codes',
  'Reasons',
  'Line Memo',
  'Payment Memo',
] as const
export type RemittanceColumn = (typeof REMITTANCE_COLUMNS)[number]

/** How an organization wants its remittance written. */
export interface RemittanceSettings {
  remittanceFormat: RemittanceFormat
  /** Of the 820. */
  remittanceVersion: RemittanceVersion
  /** Of the CSV and the xlsx, in order. Null is every column, also any that is added later. */
  remittanceColumns: RemittanceColumn[] | null
  /** One to seven digits, for the bank formats. */
  lockboxNumber: string
}
