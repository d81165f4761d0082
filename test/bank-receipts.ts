import { decimalFromCents } from '@/lib/core/money'
import { batchOf, entryOf, fileOf } from './nacha'
import { networkFile, ROUTING } from './network-file'
import { interchange } from './orders-820'

export const accountOf = (key) => networkFile().organizations.find((one) => one.key === key).account
const digits = (value, width) => String(value).padStart(width, '0')
const totalOf = (checks) => checks.reduce((sum, { cents }) => sum + cents, 0)

/** A check from the bakery, unless `more` says otherwise. */
export const check = (number, cents, more = {}) => ({
  number,
  cents,
  payer: 'WREN BAKERY',
  account: accountOf('bakery'),
  ...more,
})

/** A bank's own BAI lockbox file, written without the product's writer. */
export function lockboxFile(boxes: Record<string, ReturnType<typeof check>[]>, date = '270309') {
  const records = [`100REMITBOX  ${ROUTING.summit} ${date}0600`]
  for (const [box, checks] of Object.entries(boxes)) {
    const deposit = `001000${digits(box, 7)}${date}`
    records.push(`5${deposit}`)
    for (const [index, { number, cents, payer, account, text }] of checks.entries()) {
      const item = `001${digits(index + 1, 3)}`
      const micr = digits(account?.routingNumber ?? 0, 9) + digits(account?.number ?? 0, 10)
      records.push(`6${item}${digits(cents, 10)}${micr}${digits(number, 10)}030527${payer}`)
      if (text) records.push(`4${item}6019${text}`)
    }
    records.push(`7${deposit}${digits(checks.length, 3)}${digits(totalOf(checks), 10)}`)
    records.push(`8${deposit}${digits(checks.length, 4)}${digits(totalOf(checks), 10)}`)
  }
  return `${[...records, `9${digits(records.length + 1, 6)}`].join('\n')}\n`
}

/** One deposit into a seller's account at Summit Bank. */
export function file823(seller, checks, { from = 'summit', box = '1', ...options } = {}) {
  const set = [
    `N1*BK**13*${ROUTING.summit}`,
    'N1*PE*SELLER',
    'TRN*1*1',
    'DTM*097*20270309',
    `DEP*${box}*20270309**1*01*${ROUTING.summit}*DA*${accountOf(seller).number}`,
    `AMT*3*${decimalFromCents(totalOf(checks))}`,
    'QTY*41*1',
    'BAT*20270309**1',
    ...checks.flatMap(({ number, cents, payer, invoice, method = 'CHK', paidCents = cents }) => [
      `BPR*I*${decimalFromCents(cents)}*C*${method}`,
      `TRN*1*${number}`,
      `N1*PR*${payer}`,
      ...(invoice ? [`RMR*IV*${invoice}**${decimalFromCents(paidCents)}`] : []),
    ]),
  ]
  return interchange(ROUTING[from], 'remitbox', [set], { group: 'LB', type: '823', ...options })
}

/** An ACH credit from the bakery's own bank to the mill. */
export const incoming = (amountCents, paymentInformation?, more = {}, batch = {}) =>
  entryOf(
    {
      transactionCode: '22',
      routingNumber: ROUTING.summit,
      accountNumber: accountOf('mill').number,
      name: 'OTTER FLOUR MILL',
      amountCents,
      paymentInformation,
      ...more,
    },
    batchOf({ holds: 'mixed', companyName: 'WREN BAKERY', routingNumber: ROUTING.valley, ...batch }),
  )

export const incomingFile = (entries, firstTraceSequence = 5001) => fileOf(entries, { firstTraceSequence })
