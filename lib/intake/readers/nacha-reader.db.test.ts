import { expect, test } from 'vitest'
import { DAY_MS } from '@/lib/core/dates'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { accountOf, credit, payables, payablesFile } from '@/test/nacha-payables'
import { createNetwork } from '@/test/network'

const net = await createNetwork((file) => {
  file.organizations.find(({ key }) => key === 'dairy').name = 'Heron Dairy and Creamery Cooperative'
})
const { bakery, mill, summit } = net.actors
const send = (...entries) => net.upload(bakery, payablesFile(...entries))
const errors = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').map(({ code }) => code)

test("a resent file pays nothing, and next week's pays though its traces and ids are the same", async () => {
  const week = (effectiveDate) => {
    const batch = payables({ effectiveDate })
    const offset = { transactionCode: '27', ...accountOf('bakery') }
    return [
      credit(500, '', {}, batch),
      credit(500, '', { identification: 'INV 2' }, batch),
      credit(1000, '', offset, batch),
    ]
  }
  expect(await send(...week('2027-03-17'))).toMatchObject({
    format: 'nacha',
    status: 'accepted',
    accepted: 2,
    problems: [{ code: 'offset_passed_over' }],
  })
  expect(await send(...week('2027-03-17'))).toMatchObject({ status: 'duplicate', duplicates: 2 })
  const start = net.clock.now()
  net.clock.set(new Date(start.getTime() + 7 * DAY_MS).toISOString())
  expect(await send(...week('2027-03-24'))).toMatchObject({
    status: 'accepted',
    accepted: 2,
    problems: [{ code: 'offset_passed_over' }],
  })
  expect(await send(...week('2027-03-17'))).toMatchObject({ status: 'duplicate', duplicates: 2 })
  net.clock.set(start.toISOString())
})

test('an entry with no reference and no invoice, exported again under a new date, waits for review', async () => {
  const exported = (effectiveDate, cents = 640) => send(credit(cents, '', {}, payables({ effectiveDate })))
  expect(await exported('2027-03-17')).toMatchObject({ accepted: 1, problems: [] })
  expect(await exported('2027-03-18')).toMatchObject({ accepted: 1, problems: [{ code: 'held_for_review' }] })
  expect(await exported('2027-03-18')).toMatchObject({ status: 'duplicate' })
  expect(await exported('2027-03-18', 641)).toMatchObject({ accepted: 1, problems: [] })
})

test('the partner is found by account, code or cut name, and no other account is paid', async () => {
  const stranger = { identification: '', name: 'SOMEONE', accountNumber: '555000111' }
  const upload = await send(
    credit(1, 'TRN*1*BY-ACCOUNT\\', { identification: '', name: 'THE MILL' }),
    credit(2, '', { ...stranger, identification: 'MILL-1' }),
    credit(3, '', { ...stranger, name: 'HERON DAIRY AND CREAMERY' }),
    credit(4, '', { ...stranger, name: 'HERON DAIRY AND CREAMERY' }, payables({ secCode: 'CTX' })),
    credit(5, '', stranger),
    credit(6, '', { identification: 'DAIRY-1' }),
    credit(7, 'RMR*IV*SHORT**.06\\'),
  )
  expect(upload).toMatchObject({ status: 'partial', accepted: 1 })
  expect(errors(upload)).toEqual([
    'account_mismatch',
    'account_mismatch',
    'account_mismatch',
    'unknown_counterparty',
    'ambiguous_counterparty',
    'unbalanced',
  ])
  expect(upload.problems[0].location).toBe('record 5, DFI Account Number (positions 13-29)')
  expect(await net.payment(mill, 'BY-ACCOUNT')).toMatchObject({ mechanism: 'hybrid', status: 'scheduled' })
})

test('a debit is a seller collecting', async () => {
  const debit = { transactionCode: '27', ...accountOf('bakery'), name: 'WREN BAKERY', identification: 'WREN' }
  const batch = payables({ companyName: 'OFM BILLING', companyId: '9100000001' })
  await net.upload(mill, payablesFile(credit(88, 'TRN*1*COLLECT\\', debit, batch)))
  expect(await net.payment(bakery, 'COLLECT')).toMatchObject({ pendingReason: 'approval' })
})

test("wrong totals reject the whole, and another company's batch pays nothing", async () => {
  const file = payablesFile(credit(4321, 'TRN*1*UNPAID\\'), credit(9))
  const changed = await net.upload(bakery, file.replace('0000004321', '0000004322'))
  expect(changed).toMatchObject({ status: 'rejected', accepted: 0 })
  expect(errors(changed)).toEqual(['control_mismatch', 'control_mismatch'])
  expect(errors(await net.upload(net.actors.diner, file))).toEqual(['wrong_sender', 'wrong_sender'])
  expect(await net.payment(mill, 'UNPAID')).toBeUndefined()
})

test('a bank file made here is refused, even under another header', async () => {
  await net.pay(bakery, 'MILL-1', 'FILED', { 'F-1': 1234 })
  await runCutoff(net.context, summit)
  const [{ text }] = await net.mail(summit, 'bank_file')
  const upload = await net.upload(mill, text.replace('Remitbox', 'Somebody'))
  expect(upload).toMatchObject({ status: 'rejected', accepted: 0, problems: [{ code: 'own_bank_file' }] })
})
