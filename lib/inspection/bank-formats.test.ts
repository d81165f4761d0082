import { expect, test } from 'vitest'
import { writeRemittanceBai2 } from '@/lib/formats/bai/write-bai2'
import { writeRemittanceLockbox } from '@/lib/formats/bai/write-lockbox'
import { writeRemittance823 } from '@/lib/formats/x12/write-remittance-823'
import { HEADING, item, remittanceOf } from '@/test/remittances'
import { BUYER, joined, SELLER, SELLER_ACCOUNT } from '@/test/x12-fixtures'
import { inspectFile } from './inspect-file'

const lines = [item('A-1', 10000), item('A-2', -500)]
const payments = [[remittanceOf(lines, { reference: '3/5,A' })]]
const heading = { ...HEADING, recipientId: '5550001234' }
const envelope = { sender: BUYER.ediId, receiver: SELLER.ediId, controlNumber: 12, now: HEADING.now }

test.each([
  ['bai2', () => writeRemittanceBai2(payments, heading)],
  ['bai-lockbox', () => writeRemittanceLockbox(payments, heading)],
  ['x12', () => writeRemittance823(payments, envelope, { ...heading, name: SELLER.name })],
])('%s is told by its content, and shows each payment but no account', async (format, write) => {
  const inspection = await inspectFile([Buffer.from(await joined(write()))])
  expect(inspection).toMatchObject({
    format,
    problems: [],
    documents: [{ reference: '3/5,A', amountCents: 9500, date: '2027-03-05', payer: BUYER.name, lines }],
  })
  expect(JSON.stringify(inspection)).not.toContain(SELLER_ACCOUNT.number)
})

test("a statement's debit is negative, and long numbers in its text are masked", async () => {
  const text =
    '01,BANK,OSPREY,270302,0700,1,,,2/\n02,,234567898,1,270301,,,/\n03,9988776602,/\n16,451,200,0,,C1,To 4455667701'
  const { documents, outline } = await inspectFile([Buffer.from(text)])
  expect(documents).toMatchObject([
    { description: 'ACH debit received (451)', amountCents: -200, memo: 'To ••••7701' },
  ])
  expect(outline).toEqual([
    'Account ••••6602 on Mar 1, 2027, in USD: 1 transaction, credits $0.00, debits $2.00',
  ])
})
