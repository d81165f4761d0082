import { describe, expect, test } from 'vitest'
import { createNetwork, textOf } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { discardUpload, submitUpload } from './decide-draft'
import { getUpload } from './get-upload'
import { listUploadResults } from './list-upload-results'
import { listUploads } from './list-uploads'
import { openUpload } from './open-upload'
import { processNextUpload } from './process-next-upload'
import { receiveUpload } from './receive-upload'

const net = await createNetwork()
const { context } = net
const { bakery, dairy, mill } = net.actors

const fileOf = (...references) =>
  interchange(
    'bakery',
    'mill',
    references.map((reference) => order820('bakery', 'mill', reference, { [reference]: 1000 })),
  )
const receive = (content) =>
  receiveUpload(context, bakery, { name: 'run.edi', content: [content], channel: 'api' })
const outcome = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]

describe('bad input is kept, explained, and pays nothing', () => {
  test.each([
    ['', 'empty_file'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1, 0xff]), 'unknown_format'],
    ['Dear supplier, please find our payment enclosed.', 'unknown_format'],
  ])('%j', async (content, code) => {
    const upload = await net.upload(bakery, content)
    expect(upload).toMatchObject({ status: 'rejected', problems: [{ severity: 'error', code }] })
    expect(await textOf((await openUpload(context, bakery, upload.id)).content)).toBe(
      Buffer.from(content).toString(),
    )
  })

  test('a file cut short undoes the batches already admitted', async () => {
    const whole = fileOf(...Array.from({ length: 2100 }, (_, index) => `CUT${index}`))
    expect(outcome(await net.upload(bakery, whole.slice(0, whole.indexOf('GE*2100'))))).toEqual([
      'rejected',
      0,
      2100,
      0,
    ])
    expect(await net.payment(bakery, 'CUT0')).toBeUndefined()
    expect(await net.mail(mill, 'remittance')).toEqual([])
    expect((await net.mail(bakery, 'acknowledgment', 'x12-ta1'))[0].text).toMatch(
      /TA1\*\d{9}\*270309\*1000\*R\*023/,
    )
  })

  test('a transfer that fails leaves no upload and no bytes', async () => {
    const count = async () => (await net.client`select count(*)::int as n from blob_chunks`)[0].n
    const before = await count()
    function* broken() {
      yield Buffer.alloc(3 * 1024 * 1024)
      throw new Error('connection lost')
    }
    await expect(
      receiveUpload(context, bakery, { name: 'lost', content: broken(), channel: 'api' }),
    ).rejects.toThrow('connection lost')
    expect([await count(), (await listUploads(context, bakery, { search: 'lost' })).data]).toEqual([
      before,
      [],
    ])
  })
})

test('in a sound file each payment stands alone, and each seller gets only its own', async () => {
  const upload = await net.upload(
    bakery,
    interchange('bakery', 'remitbox', [
      order820('bakery', 'mill', 'M-GOOD', { M1: 100 }),
      order820('bakery', 'mill', 'M-BAD', { M2: 200 }, { totalCents: 201 }),
      order820('bakery', 'dairy', 'D-GOOD', { D1: 300 }),
    ]),
  )
  expect([outcome(upload), upload.acceptedCents]).toEqual([['partial', 2, 1, 0], 400])
  expect(upload.problems).toMatchObject([{ code: 'unbalanced', location: 'segment 12, BPR02' }])
  const [advice] = await net.mail(bakery, 'acknowledgment', 'x12-824')
  expect(advice.text.match(/OTI\*T.\*TN\*[\w-]+/g)).toEqual([
    'OTI*TA*TN*M-GOOD',
    'OTI*TR*TN*M-BAD',
    'OTI*TA*TN*D-GOOD',
  ])
  expect((await net.mail(dairy, 'remittance')).map(({ text }) => text.match(/\w-GOOD/g))).toEqual([
    ['D-GOOD'],
  ])
  await expect(getUpload(context, mill, upload.id)).rejects.toMatchObject({ kind: 'not_found' })
  await expect(openUpload(context, mill, upload.id)).rejects.toMatchObject({ kind: 'not_found' })
  await expect(listUploadResults(context, mill, upload.id)).rejects.toMatchObject({ kind: 'not_found' })
})

describe('a draft', () => {
  test('previews every payment, pays nothing, and is checked again when submitted', async () => {
    const draft = await net.upload(bakery, fileOf('DR1', 'DR2', 'DR2'), { draft: true })
    expect(outcome(draft)).toEqual(['draft', 2, 0, 1])
    expect((await listUploadResults(context, bakery, draft.id)).data).toMatchObject([
      {
        reference: 'DR1',
        outcome: 'accepted',
        counterpartyName: 'Otter Flour Mill',
        effectiveDate: '2027-03-10',
        paymentId: null,
      },
      { reference: 'DR2', outcome: 'accepted' },
      { reference: 'DR2', outcome: 'duplicate' },
    ])
    expect(await net.payment(bakery, 'DR1')).toBeUndefined()

    await net.pay(bakery, 'MILL-1', 'DR1', { OTHER: 5 })
    await Promise.all([submitUpload(context, bakery, draft.id), submitUpload(context, bakery, draft.id)])
    await net.work()
    expect(outcome(await getUpload(context, bakery, draft.id))).toEqual(['partial', 1, 1, 1])
    await expect(discardUpload(context, bakery, draft.id)).rejects.toMatchObject({ code: 'upload_submitted' })
  })

  test('cannot be submitted by another company, or once discarded', async () => {
    const { id } = await net.upload(bakery, fileOf('DR3'), { draft: true })
    await expect(submitUpload(context, mill, id)).rejects.toMatchObject({ kind: 'not_found' })
    await discardUpload(context, bakery, id)
    await expect(submitUpload(context, bakery, id)).rejects.toMatchObject({ code: 'upload_discarded' })
    await net.work()
    expect(await net.payment(bakery, 'DR3')).toBeUndefined()
  })

  test('with nothing to submit is finished and acknowledged at once', async () => {
    const file = interchange('bakery', 'mill', [
      order820('bakery', 'mill', 'DR4', { A: 1 }, { totalCents: 2 }),
    ])
    expect((await net.upload(bakery, file, { draft: true })).status).toBe('rejected')
    expect((await net.mail(bakery, 'acknowledgment', 'x12-824'))[0].text).toContain('OTI*TR*TN*DR4')
  })
})

describe('the queue', () => {
  const failing = {
    ...context,
    vault: {
      ...context.vault,
      seal: () => {
        throw new Error('failed at the last step')
      },
    },
  }

  test('workers that race over the same file pay once', async () => {
    const received = await Promise.all([1, 2, 3].map(() => receive(fileOf('Q1', 'Q2'))))
    await Promise.all([net.work(), net.work(), net.work()])
    const statuses = await Promise.all(
      received.map(async ({ id }) => (await getUpload(context, bakery, id)).status),
    )
    expect(statuses.sort()).toEqual(['accepted', 'duplicate', 'duplicate'])
  })

  test('a failed attempt leaves nothing half done, and the next one finishes', async () => {
    const { id } = await receive(fileOf('Q3'))
    await expect(processNextUpload(failing)).rejects.toThrow('last step')
    expect(await net.payment(bakery, 'Q3')).toBeUndefined()
    await net.work()
    expect(outcome(await getUpload(context, bakery, id))).toEqual(['accepted', 1, 0, 0])
  })

  test('a file that keeps failing is set aside', async () => {
    const { id } = await receive(fileOf('Q4'))
    while (await processNextUpload(failing).catch(() => true));
    expect(await getUpload(context, bakery, id)).toMatchObject({
      status: 'rejected',
      problems: [{ code: 'set_aside' }],
    })
  })
})

test('no account number reaches the database in the clear', async () => {
  const tables = await net.client`select tablename from pg_tables where schemaname = 'public'`
  expect(tables.length).toBeGreaterThan(20)
  for (const { tablename } of tables) {
    const [{ dump }] =
      await net.client`select coalesce(string_agg(t::text, ''), '') as dump from ${net.client(tablename)} t`
    for (const number of ['0062845533', '7310059911']) {
      expect(dump.includes(number) || dump.includes(Buffer.from(number).toString('hex')), tablename).toBe(
        false,
      )
    }
  }
})
