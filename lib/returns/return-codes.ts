import { conflict, type AppError } from '@/lib/core/app-error'
import type { Side } from '@/lib/core/payment-order'
import { CHANGE_CODES, type Direction } from '@/lib/formats/nacha/codes'
import { nameReturn } from '@/lib/formats/nacha/name-return'

interface Cause {
  codes: readonly string[]
  /** What each party should do next. */
  originator: string
  receiver: string
}

const CAUSES = {
  funds: {
    codes: ['R01', 'R09'],
    originator: 'You can retry the debit in Remitbox, at most twice, unless the buyer pays it again first.',
    receiver:
      'Put enough money in the account. The seller may retry the debit. Where the payment offers "Pay again", you can use that first.',
  },
  account: {
    codes: ['R02', 'R03', 'R04', 'R12', 'R16', 'R20', 'R90'],
    originator: 'Ask your partner to correct its account in Remitbox. Never take new bank details by e-mail.',
    receiver:
      'Check the account with your bank. If it is wrong or closed, add the right one in Settings and amend the agreement to use it. Once the agreement is active, the payment can be made again.',
  },
  unauthorized: {
    codes: ['R05', 'R07', 'R10', 'R29', 'R51'],
    originator: 'Do not debit it again. Settle the matter with the buyer before the agreement is resumed.',
    receiver:
      'If you did mean to pay, ask your bank to allow debits from this seller. Once the agreement is active, the payment can be made again.',
  },
  stopped: {
    codes: ['R08', 'R11', 'R23'],
    originator: 'Your partner turned it down. Ask why before it is sent again.',
    receiver: 'Your bank sent it back at your request. Tell your partner why.',
  },
  other: {
    codes: [],
    originator: 'Ask your bank what went wrong. Once that is put right, the payment can be made again.',
    receiver:
      'Your partner can ask its bank what went wrong. Once that is put right, the payment can be made again.',
  },
} satisfies Record<string, Cause>

type CauseName = keyof typeof CAUSES

export function causeOf(code: string): CauseName {
  const names = Object.keys(CAUSES) as CauseName[]
  return names.find((name) => (CAUSES[name] as Cause).codes.includes(code)) ?? 'other'
}

export function isRetryable(code: string | null): boolean {
  return code !== null && causeOf(code) === 'funds'
}

/** A new payment would start a new count, so a seller's only way to collect such a debit again is a retry. */
export function retryInstead(): AppError {
  return conflict(
    'retry_instead',
    'A debit that was returned for lack of funds can only be retried. Otherwise, ask the buyer to pay it.',
  )
}

/** After this return, the rules allow the same debit again only on a new authorization. */
export const STOP_PAYMENT = 'R08'

/** A dishonored or a contested return disputes an earlier return, and returns nothing itself. */
export function isDispute(code: string): boolean {
  return /^R(6[1-9]|7[0-7])$/.test(code)
}

/** `Account closed (R02)`, for a return code or a change code. */
export function describeCode(code: string): string {
  const change = CHANGE_CODES.get(code)
  return change ? `${change} (${code})` : nameReturn(code)
}

export function adviceFor(side: Side, code: string, direction: Direction): string {
  const cause = causeOf(code)
  // A credit draws on no funds and needs no authorization, so advice about debits would mislead.
  const fits = direction === 'debit' || (cause !== 'funds' && cause !== 'unauthorized')
  const isOriginator = (side === 'seller') === (direction === 'debit')
  return CAUSES[fits ? cause : 'other'][isOriginator ? 'originator' : 'receiver']
}
