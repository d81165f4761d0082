import peer from '@midlandsbank/node-nacha'
import { eq, sql } from 'drizzle-orm'
import { X12Parser } from 'node-x12'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { banks } from '@/db/schema/banks'
import { bankFiles, entries } from '@/db/schema/origination'
import { agreements } from '@/db/schema/partners'
import { holds, payments } from '@/db/schema/payments'
import { inTransaction } from '@/lib/context'
import { downloadItem } from '@/lib/mailbox/download-item'
import { approvePayments } from '@/lib/payments/approve-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { readNacha } from '@/test/nacha'
import { createNetwork, textOf } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { describeEntries } from './describe-entries'
import { runCutoff } from './run-cutoff'

// Small batches, so that a handful of payments crosses their edges.
vi.mock('@/lib/mailbox/batches', async (original) => ({ ...(await original()), PAYMENTS_PER_BATCH: 4 }))

let net, context, actors, db

beforeAll(async () => {
  net = await createNetwork((file) => {
    file.agreements[1].mechanism = 'credit'
    file.organizations.find(({ key }) => key === 'dairy').account.type = 'savings'
  })
  ;({ context, actors } = net)
  db = context.db
})

async function cutoff(bank = actors.summit) {
  const files = []
  for (const item of await runCutoff(context, bank)) {
    const text = await textOf((await downloadItem(context, bank, item)).content)
    files.push({ item, text, ...(await readNacha(text)) })
  }
  expect(files.flatMap((file) => file.problems)).toEqual([])
  const all = files.flatMap((file) => file.entries)
  return { files, entries: all, cents: all.map((entry) => entry.amountCents) }
}

const pay = (reference, cents, more?) =>
  net.pay(actors.bakery, 'MILL-1', reference, { [reference]: cents }, more)
const rowOf = async ({ id }) => (await db.select().from(payments).where(eq(payments.id, id)))[0]
const reasonOf = async (payment) =>
  (await describeEntries(context, (await rowOf(payment)).settlementId))[0].formatReasonCode
const setBank = (values) => db.update(banks).set(values).where(eq(banks.id, actors.summit.organizationId))

async function untilBlocked() {
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
  await vi.waitUntil(async () => (await db.execute(waiting)).length > 0, { timeout: 30_000 })
}

describe('a cutoff', () => {
  it('is for a bank, and not for its viewers', async () => {
    await expect(runCutoff(context, actors.mill)).rejects.toMatchObject({ kind: 'forbidden' })
    await expect(runCutoff(context, { ...actors.summit, role: 'viewer' })).rejects.toMatchObject({
      kind: 'forbidden',
    })
    expect(await runCutoff(context, actors.summit)).toEqual([])
  })

  it("debits each buyer at the seller's bank, in the format that its bank can take", async () => {
    const paid = [
      await pay('ONE', 29221),
      await net.pay(actors.bakery, 'MILL-1', 'MANY', { M1: 500, M2: -100 }),
      await net.pay(actors.diner, 'MILL-1', 'NO-CTX', { N1: 100, N2: 200 }),
      await net.pay(actors.kiosk, 'MILL-1', 'OUTSIDE', { O1: 300, O2: 400 }),
    ]
    expect(await runCutoff(context, actors.valley)).toEqual([])
    const { files, entries } = await cutoff()

    expect(
      entries.map((e) => [e.batch.secCode, e.transactionCode, e.routingNumber, e.accountNumber, e.name]),
    ).toEqual([
      ['CCD', '27', ROUTING.valley, '0062845533', 'Wren Bakery'],
      ['CCD', '27', ROUTING.cove, '4419376644', 'Finch Diner'],
      ['CCD', '27', ROUTING.outside, '2257107755', 'Plover Kiosk'],
      ['CTX', '27', ROUTING.valley, '0062845533', 'Wren Bakery'],
    ])
    expect(entries.slice(0, 2).map((entry) => entry.paymentInformation)).toEqual([
      'RMR*IV*ONE**292.21\\',
      'TRN*1*NO-CTX*9100000001\\',
    ])
    const [set] = new X12Parser(true).parse(entries[3].paymentInformation).functionalGroups[0].transactions
    expect(set.segments.filter(({ tag }) => tag === 'RMR').map((rmr) => rmr.valueOf(2))).toEqual(['M1', 'M2'])
    expect(entries[0].batch).toMatchObject({
      companyId: '9100000001',
      companyName: 'Otter Flour Mill',
      effectiveDate: '2027-03-10',
    })
    expect(files).toMatchObject([
      {
        header: { destination: ROUTING.summit, modifier: 'A' },
        item: { paymentCount: 4, amountCents: 30621 },
      },
    ])
    expect(files[0].text).not.toContain('7310059911')
    expect(peer.from(files[0].text).data.file.footer).toMatchObject({ batchCount: 2, totalDebit: 30621 })

    expect(await Promise.all(paid.map(reasonOf))).toEqual([
      'one_line',
      'whole_remittance',
      'receiving_bank_lacks_ctx',
      'receiving_bank_unknown',
    ])
    expect(await describeEntries(context, (await rowOf(paid[0])).settlementId)).toMatchObject([
      { id: entries[0].identification, traceNumber: entries[0].traceNumber, status: 'filed' },
    ])
    expect((await cutoff()).files).toEqual([])
  })

  it("credits the seller at the buyer's bank", async () => {
    await net.pay(actors.bakery, 'DAIRY-1', 'CREDIT', { C1: 4200 })
    expect((await cutoff(actors.valley)).entries).toMatchObject([
      {
        transactionCode: '32',
        accountNumber: '7310048822',
        name: 'Heron Dairy',
        batch: { companyId: '9100000003', serviceClass: '220' },
      },
    ])
  })

  it('carries the trace counter and the modifier on, and points to remittance too long for a CTX', async () => {
    const lines = Object.fromEntries(
      Array.from({ length: 19_000 }, (_, index) => [String(index).padStart(30, 'L'), 1]),
    )
    const payment = await net.pay(actors.bakery, 'MILL-1', 'LONG', lines)
    const { files, entries } = await cutoff()
    expect([files[0].header.modifier, entries[0].traceNumber.slice(8), entries[0].addendaCount]).toEqual([
      'B',
      '0000005',
      1,
    ])
    expect(await reasonOf(payment)).toBe('too_long_for_ctx')
  })

  it('leaves later dates and suspended agreements, and writes no stale date', async () => {
    await pay('LATER', 1, { date: '2027-03-16' })
    const overdue = await net.pay(actors.bakery, 'MILL-1', 'OVERDUE', { V1: 1, V2: 1 })
    const suspended = await net.pay(actors.diner, 'MILL-1', 'SUSPENDED', { S1: 3 })
    const setAgreement = (status) =>
      db.update(agreements).set({ status }).where(eq(agreements.buyerId, actors.diner.organizationId))
    await setAgreement('suspended')

    net.clock.set('2027-03-12T15:00:00Z')
    const { files, entries } = await cutoff()
    expect(entries).toMatchObject([{ amountCents: 2, batch: { effectiveDate: '2027-03-15' } }])
    expect(entries[0].paymentInformation).toContain('*20270315\\')
    expect(files[0].header.modifier).toBe('A')
    expect(await rowOf(overdue)).toMatchObject({ status: 'filed', effectiveDate: '2027-03-15' })
    expect((await rowOf(suspended)).status).toBe('scheduled')

    await setAgreement('active')
    net.clock.set('2027-03-15T15:00:00Z')
    expect((await cutoff()).cents).toEqual([1, 3])
  })

  it('starts a new file when the trace counter runs out', async () => {
    for (const cents of [11, 12, 13]) await pay(`WRAP${cents}`, cents)
    await setBank({ lastTraceSequence: 9_999_997 })
    const { files } = await cutoff()
    expect(files.map((file) => file.entries.map((entry) => entry.traceNumber.slice(8)))).toEqual([
      ['9999998', '9999999'],
      ['0000001'],
    ])
  })

  it('holds a payment that it cannot write, and files the rest', async () => {
    const bad = await net.pay(actors.diner, 'MILL-1', 'BAD', { B1: 21 })
    await pay('GOOD', 22)
    const setCove = (formats) =>
      db.update(banks).set({ formats }).where(eq(banks.routingNumber, ROUTING.cove))
    await setBank({ formats: ['CTX'] })
    expect((await cutoff()).cents).toEqual([22])
    expect(await rowOf(bad)).toMatchObject({ status: 'pending', pendingReason: 'review', settlementId: null })
    expect(await db.select().from(holds).where(eq(holds.paymentId, bad.id))).toMatchObject([
      { ownerId: actors.summit.organizationId, reason: expect.stringContaining('share no ACH format') },
    ])

    await setBank({ formats: ['CCD', 'CCD+', 'CTX'] })
    await setCove(['CCD'])
    await approvePayments(context, actors.summit, [bad.id])
    expect((await cutoff()).entries).toMatchObject([{ amountCents: 21, addendaCount: 0 }])
  })

  it('makes no file when all that is due is held', async () => {
    const payment = await pay('SEALED', 23)
    const open = () => {
      throw new Error('No such key.')
    }
    expect(await runCutoff({ ...context, vault: { ...context.vault, open } }, actors.summit)).toEqual([])
    expect((await rowOf(payment)).pendingReason).toBe('review')
  })
})

describe('the read-back', () => {
  beforeAll(async () => void (await pay('CHECKED', 7654)))

  it.each([
    ['the wrong account number', (text) => text.replace('0062845533', '0062845534')],
    ['the wrong amount', (text) => text.replaceAll('00007654', '00007655')],
    ['the wrong effective date', (text) => text.replace('   270316', '   270317')],
    ['does not end with a file control', (text) => text.slice(0, 5 * 95)],
    ['not those that were written', (text) => text.replace('CHECKED', 'CHECKER')],
  ])('undoes everything when it finds: %s', async (finding, damage) => {
    const seal = (bytes, place) => context.vault.seal(Buffer.from(damage(bytes.toString())), place)
    const counts = () =>
      Promise.all([
        db.$count(entries),
        db.$count(bankFiles),
        db.$count(payments, eq(payments.status, 'scheduled')),
      ])
    const before = await counts()
    await expect(runCutoff({ ...context, vault: { ...context.vault, seal } }, actors.summit)).rejects.toThrow(
      finding,
    )
    expect(await counts()).toEqual(before)
  })

  it('passes the same payment when the bytes are sound', async () => {
    expect((await cutoff()).cents).toEqual([7654])
  })
})

describe('races', () => {
  it('concurrent cutoffs file each payment once, and each lists only its own files', async () => {
    const amounts = Array.from({ length: 9 }, (_, index) => 100 + index)
    for (const cents of amounts) await pay(`RACE${cents}`, cents)
    const runs = await Promise.all([1, 2, 3, 4].map(() => cutoff()))
    expect(runs.flatMap((run) => run.files)).toMatchObject([{ batchCount: 1 }])
    expect(runs.flatMap((run) => run.cents)).toEqual(amounts)
  })

  it('a cancel that gets there first keeps its payment out of the file', async () => {
    const [cancelled] = [await pay('FIRST', 31), await pay('SECOND', 32)]
    const { run } = await inTransaction(context, async (tx) => {
      await cancelPayments(tx, actors.bakery, [cancelled.id])
      const run = cutoff()
      await untilBlocked()
      return { run }
    })
    expect((await run).cents).toEqual([32])
  })

  it('a cancel that comes second changes nothing, and new payments do not wait', async () => {
    const payment = await pay('THIRD', 33)
    const { cancel } = await inTransaction(context, async (tx) => {
      await runCutoff(tx, actors.summit)
      await pay('MEANWHILE', 34)
      const cancel = Promise.allSettled([cancelPayments(context, actors.bakery, [payment.id])])
      await untilBlocked()
      return { cancel }
    })
    await cancel
    expect((await rowOf(payment)).status).toBe('filed')
    expect((await cutoff()).cents).toEqual([34])
  })

  it('the database refuses a second live entry for a settlement', async () => {
    const [entry] = await db.select().from(entries).limit(1)
    await expect(
      db.insert(entries).values({ ...entry, id: 'X'.repeat(15), traceNumber: '1' }),
    ).rejects.toMatchObject({
      cause: { constraint_name: 'entries_one_live_per_settlement' },
    })
  })
})

it('stops at the 37th file of a day, and goes on the next day', async () => {
  net.clock.set('2027-03-17T15:00:00Z')
  let modifiers = ''
  for (let count = 1; count <= 36; count++) {
    await pay(`DAY${count}`, count)
    modifiers += (await runCutoff(context, actors.summit))[0].name.at(-5)
  }
  expect(modifiers).toBe('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789')
  expect(await runCutoff(context, actors.summit)).toEqual([])
  await pay('DAY37', 37)
  await expect(runCutoff(context, actors.summit)).rejects.toMatchObject({
    kind: 'conflict',
    code: 'too_many_files',
  })
  net.clock.set('2027-03-18T04:00:00Z')
  expect((await cutoff()).cents).toEqual([37])
})
