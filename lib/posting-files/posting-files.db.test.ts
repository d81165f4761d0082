import { eq, sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { parties } from '@/db/schema/organizations'
import { inTransaction } from '@/lib/context'
import { fromEastern } from '@/lib/core/dates'
import { voidReceipts } from '@/lib/receivables/move-receipts'
import { booksOf } from '@/test/books'
import { createNetwork, textOf } from '@/test/network'
import { deliverPostingFiles } from './deliver-posting-files'
import { downloadPostingFile } from './download-posting-file'
import { listPostingDays } from './list-posting-days'

const HEADER =
  'Posting ID,Posted On,Customer Code,Customer,Invoice,Kind,Amount,Payment Reference,Reverses,Receipt ID,Receipt Date,Source\r\n'

const network = await createNetwork()
const { mill, dairy, bakery, summit } = network.actors
const books = booksOf(network, mill)

const at = (date, time) => ({ ...network.context, clock: { now: () => fromEastern(date, time) } })
const runJob = (context) => deliverPostingFiles(context, (error) => expect.unreachable(String(error)))
const fileOf = async (context, date, actor = mill) =>
  textOf((await downloadPostingFile(context, actor, { date })).content)
const delivered = async () => (await network.mail(mill, 'posting_file')).map(({ name }) => name).reverse()

test('two workers catch up on missed days once, and a file keeps its bytes', async () => {
  await books.invoice('WREN', { 'W-1': [12_345, 30], 'W-22': [500, 30] })
  const receiptId = await books.receive(bakery, '=1001', { 'W-1': 12_345 })
  await inTransaction(at('2027-03-11', '09:00'), (tx) => voidReceipts(tx, mill, [receiptId]))

  await runJob(at('2027-03-10', '00:04'))
  expect(await delivered()).toEqual([])
  await expect(fileOf(at('2027-03-10', '00:04'), '2027-03-09')).rejects.toMatchObject({
    code: 'day_not_over',
  })

  const later = at('2027-03-13', '00:05')
  await Promise.all([runJob(later), runJob(later)])
  await runJob(later)
  expect(await delivered()).toEqual(['postings-2027-03-09.csv', 'postings-2027-03-11.csv'])

  await later.db.update(parties).set({ name: 'Renamed' }).where(eq(parties.id, bakery.organizationId))
  const [posted, reversed] = [await fileOf(later, '2027-03-09'), await fileOf(later, '2027-03-11')]
  const [postingId, reversalId] = [posted, reversed].map((text) => text.match(/^pst_\w+/m)[0])
  expect(posted).toBe(
    `${HEADER}${postingId},2027-03-09,WREN,Wren Bakery,W-1,cash,123.45,'=1001,,${receiptId},2027-03-09,lockbox\r\n`,
  )
  expect(reversed).toBe(
    `${HEADER}${reversalId},2027-03-11,WREN,Wren Bakery,W-1,cash,-123.45,'=1001,${postingId},${receiptId},2027-03-09,lockbox\r\n`,
  )
  expect(await fileOf(later, '2027-03-10')).toBe(HEADER)
})

test('a day is not closed under a transaction that posted before midnight', async () => {
  const afterMidnight = at('2027-03-16', '00:06')
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`
  let download
  await inTransaction(at('2027-03-15', '23:59'), async (tx) => {
    await books.receive(bakery, 'LATE', { 'W-22': 500 }, { within: tx })
    download = fileOf(afterMidnight, '2027-03-15')
    await expect
      .poll(async () => (await afterMidnight.db.execute(waiting)).length, { timeout: 20_000 })
      .toBe(1)
  })
  expect(await download).toContain(',W-22,cash,5.00,LATE,')
  await runJob(afterMidnight)
  expect(await delivered()).toHaveLength(3)
})

test('days are listed and searched, for their own seller only', async () => {
  const context = at('2027-03-15', '23:59')
  expect((await listPostingDays(context, mill)).data).toMatchObject([
    { date: '2027-03-15', isClosed: false, cashCents: 500 },
    { date: '2027-03-11', isClosed: true, cashCents: -12_345 },
    { date: '2027-03-09', isClosed: true, cashCents: 12_345, postingCount: 1 },
  ])
  expect((await listPostingDays(context, mill, { search: 'W-1', from: '2027-03-10' })).data).toMatchObject([
    { date: '2027-03-11' },
  ])
  for (const other of [dairy, bakery]) {
    expect((await listPostingDays(context, other)).data).toEqual([])
    expect(await fileOf(context, '2027-03-09', other)).toBe(HEADER)
  }
  await expect(fileOf(context, '2027-03-09', summit)).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(fileOf(context, '2027-02-30')).rejects.toMatchObject({ kind: 'invalid' })
})
