import { expect, test } from 'vitest'
import { REMITTANCE_FORMATS } from '@/lib/core/vocabulary'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { keyReport } from '@/lib/returns/key-report'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { fileAndConfirm } from '@/test/bank-files'
import { createNetwork, textOf } from '@/test/network'
import { downloadReceipts } from './download-receipts'
import { listReceiptDays } from './list-receipt-days'
import { listReceipts } from './list-receipts'

const { context, actors, pay } = await createNetwork()
const { bakery, diner, mill, dairy, summit } = actors
const date = '2027-03-10'
const read = async (actor, input) =>
  textOf((await downloadReceipts(context, actor, { date, ...input })).content)
const referencesFor = async (actor) =>
  JSON.parse(await read(actor, { format: 'json' })).payments.map(({ reference }) => reference)

test('a day with no receipts gives a file in every format', async () => {
  for (const format of REMITTANCE_FORMATS) expect(await read(mill, { format })).not.toBe('')
})

test('a payment is a receipt once its file is confirmed, and only for its seller', async () => {
  await pay(bakery, 'MILL-1', '101', { 1: 1000 })
  await pay(bakery, 'DAIRY-1', '102', { 2: 50 })
  const [file] = await runCutoff(context, summit)
  expect(await referencesFor(mill)).toEqual([])
  await confirmItem(context, summit, file.id)
  expect(await referencesFor(mill)).toEqual(['101'])
  expect(await referencesFor(dairy)).toEqual(['102'])
  expect(await referencesFor(bakery)).toEqual([])
  expect(await read(mill, {})).toMatch(/^ISA[^]*TRN\*\d\*101/)
  expect(await read(mill, { format: 'bai2' })).toContain('7310059911')
  expect(await read(mill, { date: '2027-03-11', format: 'csv' })).not.toContain('101')
})

test('one that is returned or reversed leaves the file, and is shown as taken back', async () => {
  await pay(diner, 'MILL-1', '103', { 3: 300 })
  const [entry] = (await fileAndConfirm(context, summit)).entries
  const twice = await pay(diner, 'MILL-1', '104', { 4: 400 })
  await fileAndConfirm(context, summit)
  expect(await referencesFor(mill)).toEqual(['101', '103', '104'])

  await keyReport(context, summit, { kind: 'return', entry: entry.identification, code: 'R01' })
  await reversePayment(context, mill, twice.id, { ground: 'duplicate' })
  await fileAndConfirm(context, summit)
  expect(await referencesFor(mill)).toEqual(['101'])
  expect((await listReceipts(context, mill, { date, takenBack: true })).data).toMatchObject([
    { status: 'returned' },
    { status: 'reversed' },
  ])
  expect((await listReceiptDays(context, mill, { search: 'finch' })).data).toEqual([
    { date, receiptCount: 1, amountCents: 1000, takenBackCount: 2, takenBackCents: 700 },
  ])
  expect((await listReceiptDays(context, mill, { search: 'plover' })).data).toEqual([])
})

test('refuses a bank, a wrong date and an unknown format', async () => {
  await expect(read(summit, {})).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(read(mill, { date: '2027-02-30' })).rejects.toMatchObject({ kind: 'invalid' })
  await expect(read(mill, { format: 'fax' })).rejects.toMatchObject({ code: 'unknown_format' })
})
