import { beforeAll, expect, it } from 'vitest'
import { readHistory } from '@/lib/events/read-history'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { createNetwork } from '@/test/network'
import { listFileBatches } from './list-file-batches'
import { listFileEntries } from './list-file-entries'
import { getFile, listFiles } from './list-files'
import { runCutoff } from './run-cutoff'
import { settlePayments } from './settle-payments'
import { summarizeDue } from './summarize-due'

let net, context, actors, file

const statusOf = async (reference) => (await net.payment(actors.summit, reference)).status

beforeAll(async () => {
  net = await createNetwork()
  ;({ context, actors } = net)
  await net.pay(actors.bakery, 'MILL-1', 'P1', { A: 100 })
  await net.pay(actors.diner, 'MILL-1', 'P2', { B: 200 })
  await net.pay(actors.bakery, 'DAIRY-1', 'P3', { C: 400 })
  await net.pay(actors.bakery, 'MILL-1', 'LATER', { D: 800 }, { date: '2027-04-01' })
})

it('shows a bank what is due now and later, by Originator', async () => {
  expect(await summarizeDue(context, actors.summit)).toMatchObject({
    effectiveDate: '2027-03-10',
    now: {
      paymentCount: 3,
      debitCents: 700,
      creditCents: 0,
      rows: [
        { originatorName: 'Heron Dairy', debitCents: 400 },
        { originatorName: 'Otter Flour Mill', paymentCount: 2, effectiveDate: '2027-03-10' },
      ],
    },
    later: { rows: [{ effectiveDate: '2027-04-01', debitCents: 800 }] },
  })
  expect((await summarizeDue(context, actors.valley)).now).toEqual({
    paymentCount: 0,
    debitCents: 0,
    creditCents: 0,
    rows: [],
  })
  await expect(summarizeDue(context, actors.mill)).rejects.toMatchObject({ kind: 'forbidden' })
})

it('lists the file, its batches and its entries, with no whole account number', async () => {
  await runCutoff(context, actors.summit)
  ;[file] = (await listFiles(context, actors.summit, { status: 'waiting' })).data
  expect(file).toMatchObject({ batchCount: 2, entryCount: 3, addendaCount: 3, debitCents: 700 })
  const batches = (await listFileBatches(context, actors.summit, file.id)).data
  expect(batches.map((batch) => [batch.secCode, batch.debitCents]).sort()).toEqual([
    ['CCD', 300],
    ['CCD', 400],
  ])

  const first = await listFileEntries(context, actors.summit, file.id, { limit: 2 })
  const rest = await listFileEntries(context, actors.summit, file.id, { after: first.next })
  const all = [...first.data, ...rest.data]
  expect(all.map((entry) => entry.payment.reference).sort()).toEqual(['P1', 'P2', 'P3'])
  expect(JSON.stringify(all)).not.toContain('62845533')
  expect((await listFileEntries(context, actors.summit, file.id, { search: 'finch' })).data).toMatchObject([
    { lastFour: '6644' },
  ])

  const found = async (filter) => (await listFiles(context, actors.summit, filter)).data.length
  for (const search of ['p2', all[0].traceNumber, all[0].id, '03-09-a'])
    expect(await found({ search })).toBe(1)
  for (const filter of [{ search: '%' }, { from: '2027-03-10' }, { status: 'confirmed' }])
    expect(await found(filter)).toBe(0)
})

it.each(['valley', 'mill'])('keeps the file from %s', async (key) => {
  expect((await listFiles(context, actors[key])).data).toEqual([])
  for (const query of [getFile, listFileBatches, listFileEntries])
    await expect(query(context, actors[key], file.id)).rejects.toMatchObject({ kind: 'not_found' })
})

it('settles only what was confirmed, once its date has passed, and only once', async () => {
  await net.pay(actors.bakery, 'MILL-1', 'UNCONFIRMED', { E: 1600 })
  await runCutoff(context, actors.summit)
  await Promise.all([1, 2].map(() => confirmItem(context, actors.summit, file.item.id)))
  expect([await statusOf('P1'), await statusOf('UNCONFIRMED')]).toEqual(['sent', 'filed'])

  net.clock.set('2027-03-11T04:59:00Z')
  expect(await settlePayments(context)).toBe(0)
  net.clock.set('2027-03-11T05:00:00Z')
  expect((await Promise.all([1, 2].map(() => settlePayments(context)))).sort()).toEqual([0, 3])
  expect([await statusOf('P1'), await statusOf('UNCONFIRMED')]).toEqual(['settled', 'filed'])

  const history = await readHistory(context, actors.bakery, (await net.payment(actors.bakery, 'P1')).id)
  expect(history.slice(-3).map(({ type }) => type)).toEqual([
    'payment.filed',
    'payment.sent',
    'payment.settled',
  ])
  expect(await net.mail(actors.mill, 'notice')).toMatchObject([{ paymentCount: 2 }])
  expect(await net.mail(actors.bakery, 'notice')).toMatchObject([{ paymentCount: 2 }])
})
