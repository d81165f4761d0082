import type { IsoDate } from '@/lib/core/dates'
import type { NamedAccount, OrderField } from '@/lib/core/payment-order'
import type { RemittanceLine } from '@/lib/core/remittance'
import { placeOf } from './segment'

export interface Party820 {
  name?: string
  /** From N104, a vendor or customer REF, and the Originator's company id. */
  codes: string[]
  account?: NamedAccount
  /** The segment that names it. */
  segmentNumber?: number
}

/** What an 820 says, as far as it could be read. */
export interface Payment820 {
  /** The BPR, or the BPS of 003010. Undefined if the set has neither. */
  instruction?: { id: InstructionId; number: number }
  handling: string
  method: string
  /** BPR03 is `D`: the payee is the Originator. */
  isDebit: boolean
  /** Zero when it could not be read, and then the set has an error. */
  amountCents: number
  hasAmount: boolean
  date?: IsoDate
  currency: string
  currencySegment?: number
  reference?: string
  referenceSegment?: { id: string; number: number }
  memo?: string
  payer: Party820
  payee: Party820
  /** At most one more than `LIMITS.linesPerPayment`, which shows that there were too many. */
  lines: RemittanceLine[]
  lineSegments: number[]
  /** Indexes of the lines whose first adjustment is their own RMR08, and no ADX. */
  linesWithOwnAdjustment?: Set<number>
  /** Indexes of the lines whose amount paid was worked out from their gross amount and adjustments. */
  linesWorkedOut?: Set<number>
}

/** Where each form of the instruction keeps its facts. A bank's id type is just before its id. */
export const INSTRUCTION_POSITIONS = {
  BPR: {
    handling: 1,
    amount: 2,
    method: 4,
    companyId: 10,
    date: 16,
    originator: { bank: 7, account: 9 },
    receiver: { bank: 13, account: 15 },
  },
  BPS: {
    handling: 3,
    amount: 2,
    method: 1,
    companyId: 7,
    date: 12,
    originator: { bank: 5, account: 6 },
    receiver: { bank: 10, account: 11 },
  },
} as const
export type InstructionId = keyof typeof INSTRUCTION_POSITIONS

const ORDERS_TO_PAY = ['C', 'D', 'U', 'X']

/** Senders of remittance alone often fill in the method and both accounts too, so those never decide this. */
export function isOrderToPay({ handling, method }: Pick<Payment820, 'handling' | 'method'>): boolean {
  return ORDERS_TO_PAY.includes(handling) && method !== 'NON'
}

/** `segment 12, BPR02`. */
export function locateIn820(
  payment: Payment820,
  field: OrderField | 'handling' | 'method' | { line: number },
): string | undefined {
  const { instruction } = payment
  if (typeof field === 'object') {
    const number = payment.lineSegments[field.line]
    const itemId = instruction?.id === 'BPS' ? 'RMT' : 'RMR'
    return number
      ? placeOf({ id: payment.lines[field.line]?.kind === 'adjustment' ? 'ADX' : itemId, number })
      : undefined
  }
  if (field === 'reference') return payment.referenceSegment && placeOf(payment.referenceSegment, 2)
  if (field === 'payer' || field === 'payee') {
    const number = payment[field].segmentNumber
    return number ? placeOf({ id: 'N1', number }) : undefined
  }
  if (!instruction) return undefined
  const positions = INSTRUCTION_POSITIONS[instruction.id]
  if (field !== 'payerAccount' && field !== 'payeeAccount') return placeOf(instruction, positions[field])
  const isOriginator = (field === 'payeeAccount') === payment.isDebit
  return placeOf(instruction, positions[isOriginator ? 'originator' : 'receiver'].account)
}
