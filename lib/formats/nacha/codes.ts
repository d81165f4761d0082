import type { AccountType } from '@/lib/core/vocabulary'

export type Direction = 'debit' | 'credit'
export type CodeMeanings = ReadonlyMap<string, string>

export interface TransactionCode {
  account: AccountType | 'ledger' | 'loan'
  direction: Direction
  purpose: 'return' | 'live' | 'prenote' | 'zero_dollar'
}

const PURPOSES = {
  return: 'return or change',
  live: 'live',
  prenote: 'prenote',
  zero_dollar: 'zero dollars with remittance',
} as const

/** The codes of each account and direction, in the order of `PURPOSES`. */
const CODE_ROWS: [TransactionCode['account'], Direction, string[]][] = [
  ['checking', 'credit', ['21', '22', '23', '24']],
  ['checking', 'debit', ['26', '27', '28', '29']],
  ['savings', 'credit', ['31', '32', '33', '34']],
  ['savings', 'debit', ['36', '37', '38', '39']],
  ['ledger', 'credit', ['41', '42', '43', '44']],
  ['ledger', 'debit', ['46', '47', '48', '49']],
  ['loan', 'credit', ['51', '52', '53', '54']],
  ['loan', 'debit', ['56', '55']],
]

export const TRANSACTION_CODES: ReadonlyMap<string, TransactionCode> = new Map(
  CODE_ROWS.flatMap(([account, direction, codes]) =>
    codes.map((code, index) => {
      const purpose = Object.keys(PURPOSES)[index] as TransactionCode['purpose']
      return [code, { account, direction, purpose }] as const
    }),
  ),
)

export const TRANSACTION_CODE_MEANINGS: CodeMeanings = new Map(
  Array.from(TRANSACTION_CODES, ([code, { account, direction, purpose }]) => [
    code,
    `${direction === 'debit' ? 'Debit' : 'Credit'} to a ${account} account, ${PURPOSES[purpose]}`,
  ]),
)

export function transactionCodeOf(
  account: AccountType,
  direction: Direction,
  purpose: TransactionCode['purpose'],
): string {
  return CODE_ROWS.find((row) => row[0] === account && row[1] === direction)![2][
    Object.keys(PURPOSES).indexOf(purpose)
  ]!
}

export function liveTransactionCode(account: AccountType, direction: Direction): string {
  return transactionCodeOf(account, direction, 'live')
}

export function oppositeOf(direction: Direction): Direction {
  return direction === 'debit' ? 'credit' : 'debit'
}

/** Goes by the second digit, so that an unlisted code still counts on the side that a bank would put it. */
export function directionOf(transactionCode: string): Direction {
  return transactionCode.charAt(1) >= '5' ? 'debit' : 'credit'
}

export const SERVICE_CLASS_OF = { mixed: '200', credit: '220', debit: '225' } as const

export const SERVICE_CLASSES: CodeMeanings = new Map([
  [SERVICE_CLASS_OF.mixed, 'Debits and credits'],
  [SERVICE_CLASS_OF.credit, 'Credits only'],
  [SERVICE_CLASS_OF.debit, 'Debits only'],
  ['280', 'Accounting advices from the ACH operator'],
])

export const SEC_CODES: CodeMeanings = new Map([
  ['ACK', 'Acknowledgment of a CCD'],
  ['ADV', 'Accounting advice'],
  ['ARC', 'Mailed check, converted'],
  ['ATX', 'Acknowledgment of a CTX'],
  ['BOC', 'Check converted in the back office'],
  ['CCD', 'Corporate credit or debit'],
  ['CIE', 'Bill payment started by a consumer'],
  ['COR', 'Notification of change'],
  ['CTX', 'Corporate trade exchange'],
  ['DNE', 'Death notification'],
  ['ENR', 'Enrollment'],
  ['IAT', 'International transaction'],
  ['MTE', 'Cash machine transfer'],
  ['POP', 'Check converted at the point of purchase'],
  ['POS', 'Point of sale'],
  ['PPD', 'Prearranged consumer payment or deposit'],
  ['RCK', 'Returned check, presented again'],
  ['SHR', 'Shared network transaction'],
  ['TEL', 'Debit authorized by telephone'],
  ['TRC', 'Truncated check'],
  ['TRX', 'Truncated checks, exchanged'],
  ['WEB', 'Entry authorized online'],
  ['XCK', 'Destroyed check'],
])

export const ADDENDA_TYPES: CodeMeanings = new Map([
  ['02', 'Terminal details'],
  ['05', 'Remittance'],
  ['98', 'Notification of change'],
  ['99', 'Return'],
])

export const RETURN_REASONS: CodeMeanings = new Map([
  ['R01', 'Not enough funds'],
  ['R02', 'Account closed'],
  ['R03', 'No such account'],
  ['R04', 'Account number not valid'],
  ['R05', 'Business debit to a consumer account'],
  ['R06', 'Asked back by the originating bank'],
  ['R07', 'Authorization revoked'],
  ['R08', 'Payment stopped'],
  ['R09', 'Funds not yet collected'],
  ['R10', 'Originator not known or not authorized'],
  ['R11', 'Outside the terms of the authorization'],
  ['R12', 'Account moved to another bank'],
  ['R13', 'Routing number not known'],
  ['R14', 'Representative payee has died'],
  ['R15', 'Account holder has died'],
  ['R16', 'Account frozen'],
  ['R17', 'Unusable or questionable entry'],
  ['R18', 'Effective date not allowed'],
  ['R19', 'Amount not allowed'],
  ['R20', 'Account takes no transactions'],
  ['R23', 'Credit refused by the Receiver'],
  ['R24', 'Duplicate entry'],
  ['R25', 'Addenda not valid'],
  ['R26', 'Mandatory field missing'],
  ['R27', 'Trace number not valid'],
  ['R28', 'Wrong check digit'],
  ['R29', 'Not authorized by the business'],
  ['R31', 'Late return, by agreement'],
  ['R61', 'Return dishonored: misrouted'],
  ['R62', 'Return dishonored: it left an unintended credit'],
  ['R67', 'Return dishonored: duplicate'],
  ['R68', 'Return dishonored: late'],
  ['R69', 'Return dishonored: field errors'],
  ['R70', 'Return dishonored: not agreed'],
  ...['R71', 'R72', 'R73', 'R74', 'R75', 'R76', 'R77'].map((code) => [code, 'Dishonor contested'] as const),
  ['R90', 'Sanctions'],
])

export const CHANGE_CODES: CodeMeanings = new Map([
  ['C01', 'New account number'],
  ['C02', 'New routing number'],
  ['C03', 'New routing and account numbers'],
  ['C04', 'New name'],
  ['C05', 'New transaction code'],
  ['C06', 'New account number and transaction code'],
  ['C07', 'New routing number, account number and transaction code'],
  ['C08', 'New foreign bank id'],
  ['C09', 'New identification number'],
  ['C13', 'Addenda badly formatted'],
  ['C14', 'Should have been sent as IAT'],
])
