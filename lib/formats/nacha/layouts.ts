import {
  ADDENDA_TYPES,
  CHANGE_CODES,
  RETURN_REASONS,
  SEC_CODES,
  SERVICE_CLASSES,
  TRANSACTION_CODE_MEANINGS,
} from './codes'
import { defineLayout, largestIn, RECORD_CHARS, widthOf, type FieldRow, type Layout } from './fields'

export const RECORDS_PER_BLOCK = 10
export const FILLER = '9'.repeat(RECORD_CHARS)
/** In the order in which one day's files take them. */
export const FILE_ID_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'

const recordType = (fixed: string): FieldRow => [1, 1, 'N', 'Record Type Code', { fixed }]
const addendaType = (fixed: string): FieldRow => [
  2,
  3,
  'N',
  'Addenda Type Code',
  { fixed, codes: ADDENDA_TYPES },
]
const reserved = (from: number, to: number): FieldRow => [from, to, 'A', 'Reserved', { isOptional: true }]

export const FILE_HEADER = defineLayout('File Header', {
  recordType: recordType('1'),
  priority: [2, 3, 'N', 'Priority Code', { fixed: '01' }],
  destination: [4, 13, 'A', 'Immediate Destination'],
  origin: [14, 23, 'A', 'Immediate Origin'],
  date: [24, 29, 'N', 'File Creation Date'],
  time: [30, 33, 'N', 'File Creation Time', { isOptional: true }],
  modifier: [34, 34, 'A', 'File ID Modifier'],
  recordSize: [35, 37, 'N', 'Record Size', { fixed: '094' }],
  blockingFactor: [38, 39, 'N', 'Blocking Factor', { fixed: '10' }],
  formatCode: [40, 40, 'N', 'Format Code', { fixed: '1' }],
  destinationName: [41, 63, 'A', 'Immediate Destination Name', { isProse: true, isOptional: true }],
  originName: [64, 86, 'A', 'Immediate Origin Name', { isProse: true, isOptional: true }],
  referenceCode: [87, 94, 'A', 'Reference Code', { isOptional: true }],
})

export const BATCH_HEADER = defineLayout('Batch Header', {
  recordType: recordType('5'),
  serviceClass: [2, 4, 'N', 'Service Class Code', { codes: SERVICE_CLASSES }],
  companyName: [5, 20, 'A', 'Company Name', { isProse: true }],
  discretionaryData: [21, 40, 'A', 'Company Discretionary Data', { isOptional: true }],
  companyId: [41, 50, 'A', 'Company Identification'],
  secCode: [51, 53, 'A', 'Standard Entry Class Code', { codes: SEC_CODES }],
  description: [54, 63, 'A', 'Company Entry Description', { isProse: true }],
  descriptiveDate: [64, 69, 'A', 'Company Descriptive Date', { isOptional: true }],
  effectiveDate: [70, 75, 'N', 'Effective Entry Date', { isOptional: true }],
  settlementDay: [76, 78, 'A', 'Settlement Date (Julian)', { isOptional: true }],
  originatorStatus: [79, 79, 'A', 'Originator Status Code', { fixed: '1' }],
  odfi: [80, 87, 'N', 'Originating DFI Identification'],
  batchNumber: [88, 94, 'N', 'Batch Number'],
})

const EVERY_ENTRY = {
  recordType: recordType('6'),
  transactionCode: [2, 3, 'N', 'Transaction Code', { codes: TRANSACTION_CODE_MEANINGS }],
  rdfi: [4, 11, 'N', 'Receiving DFI Identification'],
  checkDigit: [12, 12, 'N', 'Check Digit'],
  amount: [30, 39, 'N', 'Amount'],
  discretionaryData: [77, 78, 'A', 'Discretionary Data', { isOptional: true }],
  addendaIndicator: [79, 79, 'N', 'Addenda Record Indicator'],
  traceNumber: [80, 94, 'N', 'Trace Number'],
} satisfies Record<string, FieldRow>

const DOMESTIC_ENTRY = {
  ...EVERY_ENTRY,
  accountNumber: [13, 29, 'A', 'DFI Account Number', { isSecret: true }],
  identification: [40, 54, 'A', 'Identification Number', { isOptional: true }],
} satisfies Record<string, FieldRow>

/** CCD and PPD. The other domestic classes differ only in what they call positions 40 to 78. */
export const ENTRY = defineLayout('Entry Detail', {
  ...DOMESTIC_ENTRY,
  name: [55, 76, 'A', 'Receiving Company Name', { isProse: true }],
})

export const CTX_ENTRY = defineLayout('Corporate Entry Detail', {
  ...DOMESTIC_ENTRY,
  addendaCount: [55, 58, 'N', 'Number of Addenda Records', { isOptional: true }],
  name: [59, 74, 'A', 'Receiving Company Name/ID Number', { isProse: true }],
  reserved: reserved(75, 76),
})

export const IAT_ENTRY = defineLayout('IAT Entry Detail', {
  ...EVERY_ENTRY,
  addendaCount: [13, 16, 'N', 'Number of Addenda Records'],
  reserved: reserved(17, 29),
  accountNumber: [40, 74, 'A', "Foreign Receiver's Account Number", { isSecret: true }],
  secondReserved: reserved(75, 76),
})

export const REMITTANCE_ADDENDA = defineLayout('Addenda', {
  recordType: recordType('7'),
  addendaType: addendaType('05'),
  information: [4, 83, 'A', 'Payment Related Information', { isOptional: true, isSecret: true }],
  sequence: [84, 87, 'N', 'Addenda Sequence Number'],
  entrySequence: [88, 94, 'N', 'Entry Detail Sequence Number'],
})

export const CHANGE_ADDENDA = defineLayout('Notification of Change Addenda', {
  recordType: recordType('7'),
  addendaType: addendaType('98'),
  code: [4, 6, 'A', 'Change Code', { codes: CHANGE_CODES }],
  originalTraceNumber: [7, 21, 'N', 'Original Entry Trace Number'],
  reserved: reserved(22, 27),
  originalRdfi: [28, 35, 'N', 'Original Receiving DFI Identification'],
  information: [36, 64, 'A', 'Corrected Data', { isSecret: true }],
  secondReserved: reserved(65, 79),
  traceNumber: [80, 94, 'N', 'Trace Number', { isOptional: true }],
})

export const RETURN_ADDENDA = defineLayout('Return Addenda', {
  recordType: recordType('7'),
  addendaType: addendaType('99'),
  code: [4, 6, 'A', 'Return Reason Code', { codes: RETURN_REASONS }],
  originalTraceNumber: [7, 21, 'N', 'Original Entry Trace Number'],
  dateOfDeath: [22, 27, 'A', 'Date of Death', { isOptional: true }],
  originalRdfi: [28, 35, 'N', 'Original Receiving DFI Identification'],
  information: [36, 79, 'A', 'Addenda Information', { isOptional: true, isSecret: true }],
  traceNumber: [80, 94, 'N', 'Trace Number', { isOptional: true }],
})

export const BATCH_CONTROL = defineLayout('Batch Control', {
  recordType: recordType('8'),
  serviceClass: [2, 4, 'N', 'Service Class Code', { codes: SERVICE_CLASSES }],
  recordCount: [5, 10, 'N', 'Entry/Addenda Count'],
  entryHash: [11, 20, 'N', 'Entry Hash'],
  debitCents: [21, 32, 'N', 'Total Debit Entry Dollar Amount'],
  creditCents: [33, 44, 'N', 'Total Credit Entry Dollar Amount'],
  companyId: [45, 54, 'A', 'Company Identification'],
  authenticationCode: [55, 73, 'A', 'Message Authentication Code', { isOptional: true }],
  reserved: reserved(74, 79),
  odfi: [80, 87, 'N', 'Originating DFI Identification'],
  batchNumber: [88, 94, 'N', 'Batch Number'],
})

export const FILE_CONTROL = defineLayout('File Control', {
  recordType: recordType('9'),
  batchCount: [2, 7, 'N', 'Batch Count'],
  blockCount: [8, 13, 'N', 'Block Count'],
  recordCount: [14, 21, 'N', 'Entry/Addenda Count'],
  entryHash: [22, 31, 'N', 'Entry Hash'],
  debitCents: [32, 43, 'N', 'Total Debit Entry Dollar Amount in File'],
  creditCents: [44, 55, 'N', 'Total Credit Entry Dollar Amount in File'],
  reserved: reserved(56, 94),
})

export const ADDENDA_CHARS = widthOf(REMITTANCE_ADDENDA.fields.information)
export const MOST_CTX_ADDENDA = largestIn(CTX_ENTRY.fields.addendaCount)
/** The seven digits of a trace number that follow the bank's eight. */
export const LAST_TRACE_SEQUENCE = largestIn(REMITTANCE_ADDENDA.fields.entrySequence)

export type EntryLayout = Layout<keyof typeof EVERY_ENTRY | 'accountNumber'> & {
  fields: Partial<Layout<'identification' | 'name' | 'addendaCount'>['fields']>
}

const CLASSES_WITH_MANY_ADDENDA = ['CTX', 'ATX', 'ENR', 'TRX']

export function entryLayoutOf(secCode: string): EntryLayout {
  const layout =
    secCode === 'IAT' ? IAT_ENTRY : CLASSES_WITH_MANY_ADDENDA.includes(secCode) ? CTX_ENTRY : ENTRY
  return layout as EntryLayout
}
