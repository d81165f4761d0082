import { eq } from 'drizzle-orm'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { banks, originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { accounts } from '@/db/schema/partners'
import { inTransaction } from '@/lib/context'
import { SYSTEM } from '@/lib/identity/actor'
import { supersedeAccount } from '@/lib/partners/save-account'
import { keyReport } from '@/lib/returns/key-report'
import { retryPayment } from '@/lib/returns/retry-payment'
import { fileAndConfirm, fileNow, readFiles } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { listFileBatches } from './list-file-batches'
import { listFileEntries } from './list-file-entries'
import { listFiles } from './list-files'
import { refuseFile } from './refuse-file'
import { runBankCutoff, runCutoff } from './run-cutoff'
import { summarizeDue } from './summarize-due'

// Small batches, so that an offset's payments are spread over several.
vi.mock('@/lib/mailbox/batches', async (original) => ({ ...(await original()), PAYMENTS_PER_BATCH: 2 }))

const net = await createNetwork((file) => {
  file.agreements[1].mechanism = 'credit'
  for (const agreement of file.agreements) agreement.sendsZeroDollarEntries = true
})
const { context, actors, clock } = net
const { db } = context
const { summit, mill, bakery } = actors

const pay = (reference, cents, more?) => net.pay(bakery, 'MILL-1', reference, { [reference]: cents }, more)
const setBank = (values, bank = summit) =>
  db.update(banks).set(values).where(eq(banks.id, bank.organizationId))
const setMill = (values) =>
  db.update(originators).set(values).where(eq(originators.organizationId, mill.organizationId))
const cutoff = (options?) => fileNow(context, summit, options)

it("leaves a suspended Originator's payments", async () => {
  await pay('SUSPENDED', 5)
  await setMill({ isSuspended: true })
  expect((await cutoff()).rows).toEqual([])
  await setMill({ isSuspended: false })
  expect((await cutoff()).rows).toEqual([['PAYMENT', '27', 5]])
})

it('files zero-dollar remittance with addenda, or only advises it', async () => {
  await net.pay(bakery, 'MILL-1', 'ZERO', { Z1: 700, Z2: -700 })
  await net.pay(actors.diner, 'MILL-1', 'PLAIN', { Z3: 700, Z4: -700 })
  await setBank({ formats: ['CCD'] }, actors.cove)
  const { rows, entries } = await cutoff()
  expect(rows).toEqual([['PAYMENT', '29', 0]])
  expect(entries[0].paymentInformation).toContain('RMR*IV*Z1')
  expect((await net.payment(actors.diner, 'PLAIN')).status).toBe('advised')

  await net.pay(bakery, 'DAIRY-1', 'ZERO', { Z5: 1, Z6: -1 })
  expect((await fileNow(context, actors.valley)).rows).toEqual([['PAYMENT', '24', 0]])
})

describe('Same Day', () => {
  const dated = ({ entries }) => entries.map((entry) => [entry.amountCents, entry.batch.effectiveDate])
  const timed = async (asOf, processingDay) =>
    readFiles(
      context,
      summit,
      await inTransaction(context, (tx) =>
        runBankCutoff(tx, SYSTEM, summit.organizationId, {
          asOf: new Date(asOf),
          kind: 'same_day',
          processingDay,
        }),
      ),
    )
  beforeAll(async () => void (await setBank({ sameDayWindows: ['10:15', '14:00'] })))

  it('a window takes only what asked for it, and another cutoff takes both', async () => {
    await pay('ORDINARY', 10)
    await pay('URGENT', 11, { sameDay: true })
    const window = await cutoff({ sameDay: true })
    expect(dated(window)).toEqual([[11, '2027-03-09']])
    expect(window.files[0].text).toContain('SD1300270309')

    await pay('URGENT2', 12, { sameDay: true })
    const both = await cutoff()
    expect(dated(both)).toEqual([
      [12, '2027-03-09'],
      [10, '2027-03-10'],
    ])
    expect(both.files[0].text.match(/SD1300/g)).toHaveLength(1)
  })

  it('a window that runs a moment late is still its own', async () => {
    await pay('URGENT3', 13, { sameDay: true })
    clock.set('2027-03-09T19:01:30Z')
    await expect(cutoff({ sameDay: true })).rejects.toMatchObject({ code: 'no_same_day_window' })
    expect((await timed('2027-03-09T19:00:00Z', '2027-03-09')).files[0].text).toContain('SD1700270309')
  })

  it('one that missed its day goes as an ordinary entry', async () => {
    clock.set('2027-03-10T15:00:00Z')
    await pay('MISSED', 14, { sameDay: true })
    clock.set('2027-03-11T15:00:00Z')
    expect((await timed('2027-03-10T19:00:00Z', '2027-03-10')).rows).toEqual([])
    const filed = await cutoff()
    expect(dated(filed)).toEqual([[14, '2027-03-12']])
    expect(filed.files[0].text).not.toContain('SD1')
  })
})

it("a retry repeats its original's header in a batch of its own, even after a refusal", async () => {
  const payment = await pay('SHORT', 4100)
  const [original] = (await fileAndConfirm(context, summit)).entries
  clock.set('2027-03-15T15:00:00Z')
  await keyReport(context, summit, { kind: 'return', entry: original.identification, code: 'R01' })
  await retryPayment(context, mill, payment.id)
  await db.update(parties).set({ name: 'Otter Milling' }).where(eq(parties.id, mill.organizationId))
  await setMill({ companyId: '9100000009' })
  await pay('FRESH', 4200)

  const headers = ({ entries }) =>
    entries
      .map(({ batch, amountCents }) => [batch.description, batch.companyName, batch.companyId, amountCents])
      .sort()
  const expected = [
    ['PAYMENT', 'Otter Milling', '9100000009', 4200],
    ['RETRY PYMT', 'Otter Flour Mill', '9100000001', 4100],
  ]
  const first = await cutoff()
  expect(headers(first)).toEqual(expected)
  await refuseFile(context, summit, first.files[0].item.id, { reason: 'Lost', neverReachedNetwork: true })
  expect(headers(await cutoff())).toEqual(expected)
})

describe("a bank's profile", () => {
  beforeAll(async () => void (await setBank({ wantsBalancedFiles: true })))

  it.each([
    ['crlf', 96],
    ['none', 94],
  ])('gives the header, the name and %s line endings', async (lineEnding, width) => {
    await setBank({
      lineEnding,
      immediateOrigin: '1234567890',
      immediateDestination: '0987654321',
      fileNamePattern: 'RB{yy}{mm}{dd}{modifier}.txt',
    })
    await pay(lineEnding, 1)
    const [{ text, item }] = (await cutoff()).files
    expect([text.slice(3, 23), text.length]).toEqual(['09876543211234567890', 10 * width])
    expect(item.name).toBe(`RB270315${text[33]}.txt`)
  })

  it('ends each batch with an offset that fits its field, and shows it as one', async () => {
    for (const cents of [4_000_000_000, 4_000_000_001, 1_999_999_998, 7]) await pay(`BIG${cents}`, cents)
    const { entries, files } = await cutoff()
    expect(
      entries.map((e) => [
        e.batch.batchNumber,
        e.batch.serviceClass,
        e.transactionCode,
        e.accountNumber,
        e.amountCents,
      ]),
    ).toEqual([
      [1, '200', '27', '0062845533', 4_000_000_000],
      [1, '200', '27', '0062845533', 4_000_000_001],
      [1, '200', '27', '0062845533', 1_999_999_998],
      [1, '200', '22', '7310059911', 9_999_999_999],
      [2, '200', '27', '0062845533', 7],
      [2, '200', '22', '7310059911', 7],
    ])
    expect(files[0].item).toMatchObject({ paymentCount: 4, amountCents: 10_000_000_006 })
    const [file] = (await listFiles(context, summit)).data
    expect((await listFileEntries(context, summit, file.id)).data.at(-1)).toMatchObject({
      kind: 'offset',
      lastFour: '9911',
      payment: null,
    })
    expect((await listFileBatches(context, summit, file.id)).data[1]).toMatchObject({
      description: 'PAYMENT',
      debitCents: 7,
      creditCents: 7,
    })
  })

  it("undoes a cutoff whose offset reads back to another account, and never mixes an Originator's accounts", async () => {
    await pay('BEFORE', 21)
    const seal = (bytes, place) =>
      context.vault.seal(Buffer.from(bytes.toString().replace('7310059911', '7310059912')), place)
    await expect(runCutoff({ ...context, vault: { ...context.vault, seal } }, summit)).rejects.toThrow(
      'record 5 has the wrong account number',
    )

    const [account] = await db.select().from(accounts).where(eq(accounts.partyId, mill.organizationId))
    await inTransaction(context, (tx) =>
      supersedeAccount(tx, SYSTEM, account, {
        routingNumber: ROUTING.summit,
        number: '5550001111',
        type: 'savings',
      }),
    )
    await pay('AFTER', 22)
    expect(
      (await cutoff()).entries.map((e) => [e.batch.batchNumber, e.transactionCode, e.accountNumber]),
    ).toEqual([
      [1, '27', '0062845533'],
      [1, '22', '7310059911'],
      [2, '27', '0062845533'],
      [2, '32', '5550001111'],
    ])
  })

  it('keeps a trace number for the offset, and says what was left when the modifiers run out', async () => {
    clock.set('2027-03-16T15:00:00Z')
    const traces = ({ files }) =>
      files.map((file) => file.entries.map((entry) => Number(entry.traceNumber.slice(8))))
    await pay('LAST', 30)
    await setBank({ lastTraceSequence: 9_999_998 })
    expect(traces(await cutoff())).toEqual([[1, 2]])

    vi.spyOn(await import('./modifiers'), 'unusedModifiers')
      .mockResolvedValueOnce('9')
      .mockResolvedValueOnce('')
    for (const cents of [31, 32, 33]) await pay(`LEFT${cents}`, cents)
    await setBank({ lastTraceSequence: 9_999_996 })
    expect(traces(await cutoff())).toEqual([[9_999_997, 9_999_998, 9_999_999]])
    expect((await net.mail(summit, 'notice'))[0].title).toContain('left out')
    expect(await summarizeDue(context, summit)).toMatchObject({
      now: { paymentCount: 1 },
      also: { hasFilesLeft: false },
    })
  })
})
