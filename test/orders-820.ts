import { decimalFromCents } from '@/lib/core/money'
import { networkFile } from './network-file'

const companies = Object.fromEntries(networkFile().organizations.map((one) => [one.key, one]))
let lastControlNumber = 0

/** An interchange written without the product's writer. Each set is its segments between ST and SE. */
export function interchange(
  from,
  to,
  sets: string[][],
  { usage = 'P', group = 'RA', type = '820', control = ++lastControlNumber } = {},
) {
  const [sender, receiver] = [from.toUpperCase(), to.toUpperCase()]
  const isa13 = String(control).padStart(9, '0')
  const segments = [
    `ISA*00*          *00*          *ZZ*${sender.padEnd(15)}*ZZ*${receiver.padEnd(15)}*270309*1000*U*00401*${isa13}*0*${usage}*:`,
    `GS*${group}*${sender}*${receiver}*20270309*1000*${control}*X*004010`,
  ]
  for (const [index, set] of sets.entries()) {
    segments.push(`ST*${type}*${1001 + index}`, ...set, `SE*${set.length + 2}*${1001 + index}`)
  }
  segments.push(`GE*${sets.length}*${control}`, `IEA*1*${isa13}`)
  return segments.map((segment) => `${segment}~\n`).join('')
}

/** One order to pay, repeating both accounts unless `more` says otherwise. */
export function order820(from, to, reference, lines: Record<string, number>, more = {}) {
  const [payer, payee] = [companies[from], companies[to]]
  const {
    handling = 'C',
    flag = 'C',
    method = 'ACH',
    date = '',
    totalCents = Object.values(lines).reduce((total, cents) => total + cents, 0),
    payerName = payer.name,
    payeeName = payee.name,
    payerAccount = payer.account,
    payeeAccount = payee.account,
  } = more
  const bank = (account) => (account ? ['01', account.routingNumber, 'DA', account.number] : ['', '', '', ''])
  const [originator, receiver] = flag === 'C' ? [payerAccount, payeeAccount] : [payeeAccount, payerAccount]
  const bpr = [
    'BPR',
    handling,
    decimalFromCents(totalCents),
    flag,
    method,
    '',
    ...bank(originator),
    '',
    '',
    ...bank(receiver),
    date.replaceAll('-', ''),
  ]
  return [
    bpr.join('*').replace(/\*+$/, ''),
    reference && `TRN*1*${reference}`,
    payerName && `N1*PR*${payerName}`,
    payeeName && `N1*PE*${payeeName}`,
    'ENT*1',
    ...Object.entries(lines).map(([invoice, cents]) => `RMR*IV*${invoice}**${decimalFromCents(cents)}`),
  ].filter(Boolean)
}
