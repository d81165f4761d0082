import type { Stream } from '@/lib/core/collections'
import { NETWORK_EDI_ID } from '@/lib/core/edi-id'
import type { Remittance } from '@/lib/core/remittance'
import { toAscii } from '@/lib/core/text'
import type { DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { inDepositOrder, requireAccount } from '@/lib/formats/remittance/deposits'
import { expectedOf } from './bai2-fields'
import { BAI2_LAYOUTS, CONTINUATION } from './bai2-layouts'
import { writeRemittanceText } from './bai2-remittance-text'
import { type Heading, writeStamp, writeYymmdd } from './heading'

const LINE_END = '\r\n'
const INFORMATION_ONLY = '890'

/** Throws a `RangeError` if a value does not fit its field. */
function writeRecord(code: string, values: Record<string, string | number | bigint | undefined>): string {
  const { fields, repeats = [] } = BAI2_LAYOUTS.get(code)!
  const written = [...fields, ...repeats].map((field) => {
    const given = String(values[field.key] ?? '')
    // BAI2 has no escape outside its text. A `?` shows that a character was lost.
    const value = field.type === 'text' ? given : toAscii(given).replace(/[,/]/g, '?').trim()
    const expected = expectedOf(field, value)
    if (expected)
      throw new RangeError(`Cannot write BAI2 record ${code}: "${field.name}" must be ${expected}`)
    return value
  })
  return `${code},${written.join(',')}${fields.at(-1)!.type === 'text' ? '' : '/'}${LINE_END}`
}

function typeCodeOf({ movement, amountCents }: Remittance): string {
  if (movement === 'none' || amountCents === 0) return INFORMATION_ONLY
  if (amountCents < 0) return '469'
  if (movement === 'check') return '115'
  return movement === 'debit' ? '165' : '142'
}

/** One transaction for each payment, and a group for each run of one date and account. It reports no balance. */
export async function* writeRemittanceBai2(
  remittances: Stream<DepositedRemittance[]>,
  heading: Heading,
): AsyncGenerator<string> {
  const { recipientId: receiver, fileNumber } = heading
  const file = { total: 0n, members: 0, records: 2 }
  /** `records` counts those of its one account, header and trailer included. */
  let group: { key: string; total: bigint; records: number } | undefined
  let text = writeRecord('01', {
    sender: NETWORK_EDI_ID.id,
    receiver,
    ...writeStamp(heading.now),
    fileNumber,
    version: 2,
  })

  const closeGroup = (): void => {
    if (!group) return
    const { total, records } = group
    text +=
      writeRecord('49', { total, records }) + writeRecord('98', { total, members: 1, records: records + 2 })
    file.total += total
    file.members++
    file.records += records + 2
  }

  for await (const batch of remittances) {
    for (const [remittance, deposit] of inDepositOrder(batch, heading.account)) {
      const { effectiveDate: date, paymentId: bankReference, reference } = remittance
      if (group?.key !== deposit.key) {
        const account = requireAccount(remittance, deposit, 'a BAI2 file')
        closeGroup()
        group = { key: deposit.key, total: 0n, records: 2 }
        text += writeRecord('02', {
          receiver,
          bank: account.routingNumber,
          status: 1,
          date: writeYymmdd(date),
          currency: 'USD',
          modifier: 3,
        })
        text += writeRecord('03', { account: account.number, currency: 'USD' })
      }
      const typeCode = typeCodeOf(remittance)
      const amount = typeCode === INFORMATION_ONLY ? undefined : Math.abs(remittance.amountCents)
      const [first, ...more] = writeRemittanceText(remittance)
      text += writeRecord('16', {
        typeCode,
        amount,
        funds: amount && 'Z',
        bankReference,
        reference,
        text: first,
      })
      for (const piece of more) text += writeRecord(CONTINUATION, { text: piece })
      group.total += BigInt(amount ?? 0)
      group.records += 1 + more.length
    }
    yield text
    text = ''
  }
  closeGroup()
  yield text + writeRecord('99', file)
}
