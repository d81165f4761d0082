import { DATE_MODIFIERS, FUNDS_TYPES, GROUP_STATUSES, TYPE_CODES } from './bai2-codes'

export interface Bai2Field {
  key: string
  name: string
  /** `text` runs to the end of the record, commas and slashes included. `funds` may bring more fields. */
  type: 'id' | 'date' | 'time' | 'count' | 'amount' | 'signed' | 'typeCode' | 'funds' | 'text'
  isRequired?: boolean
  /** Can hold an account number, so it is never shown whole. */
  isSecret?: boolean
  codes?: Readonly<Record<string, string>>
}

export interface Bai2Layout {
  name: string
  /** After the record code. */
  fields: readonly Bai2Field[]
  /** A group that follows the fields any number of times. */
  repeats?: readonly Bai2Field[]
}

const REQUIRED = { isRequired: true }

function field(key: string, name: string, type: Bai2Field['type'], traits?: Partial<Bai2Field>): Bai2Field {
  return { key, name, type, ...traits }
}

const FUNDS = field('funds', 'Funds type', 'funds', { codes: FUNDS_TYPES })
const CURRENCY = field('currency', 'Currency', 'id')
const TOTAL = field('total', 'Control total', 'signed', REQUIRED)
const RECORDS = field('records', 'Count of records', 'count', REQUIRED)

/** What follows a funds type. These amounts stay out of the control totals. */
export const AVAILABILITY = {
  S: [
    field('now', 'Available at once', 'signed'),
    field('oneDay', 'Available in one day', 'signed'),
    field('later', 'Available later', 'signed'),
  ],
  V: [field('valueDate', 'Value date (YYMMDD)', 'date'), field('valueTime', 'Value time (HHMM)', 'time')],
  D: [field('parts', 'Count of parts', 'count')],
  part: [field('days', 'Days until available', 'count'), field('part', 'Amount available', 'signed')],
}

export const CONTINUATION = '88'

export const BAI2_LAYOUTS: ReadonlyMap<string, Bai2Layout> = new Map<string, Bai2Layout>([
  [
    '01',
    {
      name: 'File header',
      fields: [
        field('sender', 'Sender', 'id', REQUIRED),
        field('receiver', 'Receiver', 'id', REQUIRED),
        field('date', 'File date (YYMMDD)', 'date', REQUIRED),
        field('time', 'File time (HHMM)', 'time'),
        field('fileNumber', 'File number', 'id'),
        field('recordLength', 'Record length', 'count'),
        field('blockSize', 'Block size', 'count'),
        field('version', 'Version', 'id', { codes: { 2: 'BAI2' } }),
      ],
    },
  ],
  [
    '02',
    {
      name: 'Group header',
      fields: [
        field('receiver', 'Final receiver', 'id'),
        field('bank', 'Bank', 'id', REQUIRED),
        field('status', 'Group status', 'id', { ...REQUIRED, codes: GROUP_STATUSES }),
        field('date', 'As-of date (YYMMDD)', 'date', REQUIRED),
        field('time', 'As-of time (HHMM)', 'time'),
        CURRENCY,
        field('modifier', 'As-of date modifier', 'id', { codes: DATE_MODIFIERS }),
      ],
    },
  ],
  [
    '03',
    {
      name: 'Account header',
      fields: [field('account', 'Account number', 'id', { ...REQUIRED, isSecret: true }), CURRENCY],
      repeats: [
        field('typeCode', 'Type code', 'typeCode', { codes: TYPE_CODES }),
        field('amount', 'Amount', 'signed'),
        field('items', 'Count of items', 'count'),
        FUNDS,
      ],
    },
  ],
  [
    '16',
    {
      name: 'Transaction',
      fields: [
        field('typeCode', 'Type code', 'typeCode', { ...REQUIRED, codes: TYPE_CODES }),
        field('amount', 'Amount', 'amount'),
        FUNDS,
        field('bankReference', "Bank's reference", 'id'),
        field('reference', "Customer's reference", 'id'),
        field('text', 'Text', 'text'),
      ],
    },
  ],
  [CONTINUATION, { name: 'Continuation', fields: [field('text', 'More of the record before', 'text')] }],
  ['49', { name: 'Account trailer', fields: [TOTAL, RECORDS] }],
  [
    '98',
    {
      name: 'Group trailer',
      fields: [TOTAL, field('members', 'Count of accounts', 'count', REQUIRED), RECORDS],
    },
  ],
  [
    '99',
    {
      name: 'File trailer',
      fields: [TOTAL, field('members', 'Count of groups', 'count', REQUIRED), RECORDS],
    },
  ],
])
