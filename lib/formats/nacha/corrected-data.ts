import { isRoutingNumber } from '@/lib/core/routing-number'
import type { AccountType } from '@/lib/core/vocabulary'
import { liveTransactionCode, TRANSACTION_CODES, type Direction } from './codes'

/** What a notification of change says is different about an account. */
export interface Correction {
  routingNumber?: string
  number?: string
  type?: AccountType
}

export type CorrectionFault = 'other_change' | 'odd_data' | 'bad_routing_number'

type Part = keyof Correction

/** Where each part lies in the corrected data, from 1 and inclusive. A transaction code gives the type. */
const LAYOUTS = new Map<string, [part: Part, from: number, to: number][]>([
  ['C01', [['number', 1, 17]]],
  ['C02', [['routingNumber', 1, 9]]],
  [
    'C03',
    [
      ['routingNumber', 1, 9],
      ['number', 13, 29],
    ],
  ],
  ['C05', [['type', 1, 2]]],
  [
    'C06',
    [
      ['number', 1, 17],
      ['type', 21, 22],
    ],
  ],
  [
    'C07',
    [
      ['routingNumber', 1, 9],
      ['number', 10, 26],
      ['type', 27, 28],
    ],
  ],
])

/** Cuts by position. Anything out of place is a fault, since a guess would send money to the wrong account. */
export function readCorrection(
  code: string,
  data: string,
  direction: Direction,
): Correction | CorrectionFault {
  const layout = LAYOUTS.get(code)
  if (!layout) return 'other_change'
  const correction: Correction = {}
  let rest = data
  for (const [part, from, to] of layout) {
    const text = data.slice(from - 1, to).trimEnd()
    rest = rest.slice(0, from - 1) + ' '.repeat(to - from + 1) + rest.slice(to)
    if (part === 'type') {
      const stated = TRANSACTION_CODES.get(text)
      if (stated?.direction !== direction || stated.account === 'ledger' || stated.account === 'loan')
        return 'odd_data'
      correction.type = stated.account
    } else {
      if (part === 'routingNumber' && !isRoutingNumber(text)) return 'bad_routing_number'
      if (!/^[0-9A-Za-z-]{4,17}$/.test(text) || !/[1-9]/.test(text)) return 'odd_data'
      correction[part] = text
    }
  }
  return rest.trim() === '' ? correction : 'odd_data'
}

/** Undefined if no change code corrects just these parts. */
export function writeCorrection(
  correction: Correction,
  direction: Direction,
): { code: string; information: string } | undefined {
  const texts = { ...correction, type: correction.type && liveTransactionCode(correction.type, direction) }
  const partCount = Object.values(texts).filter(Boolean).length
  for (const [code, layout] of LAYOUTS) {
    if (layout.length !== partCount || !layout.every(([part]) => texts[part])) continue
    return {
      code,
      information: layout.reduce((data, [part, from]) => data.padEnd(from - 1) + texts[part], ''),
    }
  }
  return undefined
}
