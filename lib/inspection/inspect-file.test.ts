import { expect, test } from 'vitest'
import { draftBatch, draftEntry } from '@/lib/formats/nacha/drafts'
import { NachaWriter } from '@/lib/formats/nacha/nacha-writer'
import {
  BUYER_ACCOUNT,
  inChunks,
  interchange,
  PASSWORD,
  paymentSegments,
  SELLER_ACCOUNT,
} from '@/test/x12-fixtures'
import { inspectFile } from './inspect-file'
import { writeDocuments, writeInspectionJson } from './write-inspection'
import { writeReading } from './write-reading'

const inspect = (content) => inspectFile([...inChunks(Buffer.from(content), 50)])

async function written(writer, content, options?) {
  let text = ''
  const open = async function* () {
    yield* inChunks(Buffer.from(content), 50)
  }
  await writer(open, (piece) => void (text += piece), options)
  return text
}

function ctxFile(paymentInformation, amountCents = 15025) {
  const { routingNumber } = BUYER_ACCOUNT
  const names = { destinationName: 'WREN BANK', originName: 'TANSY BAKERIES' }
  const header = {
    ...names,
    destination: ` ${routingNumber}`,
    origin: '1555000111',
    date: '2027-03-01',
    time: '08:15',
  }
  const writer = new NachaWriter({ ...header, modifier: 'A', firstTraceSequence: 1 })
  const company = { companyName: 'TANSY BAKERIES', companyId: '1555000111', description: 'PAYMENT' }
  const batch = draftBatch({
    ...company,
    holds: 'credit',
    secCode: 'CTX',
    effectiveDate: '2027-03-05',
    routingNumber,
  })
  const receiver = {
    routingNumber: SELLER_ACCOUNT.routingNumber,
    accountNumber: SELLER_ACCOUNT.number,
    name: 'OSPREY MILLS',
  }
  writer.add(
    draftEntry(batch, {
      ...receiver,
      transactionCode: '32',
      amountCents,
      identification: 'PAY-1',
      paymentInformation,
    }),
  )
  return writer.end()
}

test('only a live order to pay moves money', async () => {
  const sets = ['C', 'I', 'P'].map((handling) => paymentSegments({ handling }))
  const { format, documents, problems } = await inspect(
    interchange(sets) + interchange(undefined, { usage: 'T' }),
  )
  expect([format, problems]).toEqual(['x12', []])
  expect(documents.map((document) => document.movesMoney)).toEqual([true, false, false, false])
  expect(documents[0]).toMatchObject({
    type: '820',
    reference: 'PAY-1',
    amountCents: 15025,
    lines: [{ invoice: 'A-1' }, { invoice: 'A-2' }],
  })
})

test('an 820 that does not balance is an error, and is still shown', async () => {
  const { documents, problems } = await inspect(interchange([paymentSegments({ amount: '15025' })]))
  expect(problems).toMatchObject([{ severity: 'error', code: 'unbalanced', location: 'segment 4, BPR02' }])
  expect(documents[0].lines).toHaveLength(2)
})

test('a file cut short shows what came before the cut', async () => {
  const text = interchange()
  const { documents, problems } = await inspect(text.slice(0, text.indexOf('.25~SE')))
  expect(problems[0].code).toBe('cut_short')
  expect(documents[0].lines.map((line) => line.paidCents)).toEqual([10000])
})

test('the 820 inside a CTX is a document, and its problems name the entry', async () => {
  expect(await inspect(ctxFile(interchange()))).toMatchObject({
    format: 'nacha',
    entries: 1,
    debitCents: 0,
    creditCents: 15025,
    documents: [{ type: '820', amountCents: 15025, location: 'record 3, addenda segment 3' }],
    problems: [],
  })
  expect((await inspect(ctxFile(interchange([paymentSegments({ amount: '7' })])))).problems).toMatchObject([
    { code: 'unbalanced', location: 'record 3, addenda segment 4, BPR02' },
    { code: 'addenda_amount_differs', location: 'record 3' },
  ])
})

test.each([
  ['', 'empty_file'],
  ['\x89PNG\r\n\x1a\n\x00\x00', 'unknown_format'],
])('%j is of no known format', async (content, code) => {
  expect(await inspect(content)).toMatchObject({
    format: 'unknown',
    documents: [],
    problems: [{ severity: 'error', code }],
  })
})

test('both reports hold the whole inspection, and no secret', async () => {
  const file = ctxFile(interchange([paymentSegments(), paymentSegments({ amount: '7' })]))
  const inspection = await inspect(file)
  const json = await written(writeInspectionJson, file)
  const text = await written(writeDocuments, file)
  expect(JSON.parse(json)).toEqual(inspection)
  expect(text).toMatch(
    /A-2 +\$50\.25.*Error at record 3, addenda segment 13, BPR02: The payment is for \$7\.00.*1 error, 0 warnings/s,
  )
  for (const secret of [PASSWORD, BUYER_ACCOUNT.number, SELLER_ACCOUNT.number])
    expect(json + text).not.toContain(secret)
})

test('JSON documents are written before the file has been read to its end', async () => {
  let text = ''
  const open = async function* () {
    yield Buffer.from(interchange(Array.from({ length: 30 }, () => paymentSegments())))
    expect(text).toContain('"reference":"PAY-1"')
  }
  await writeInspectionJson(open, (piece) => void (text += piece))
  expect(JSON.parse(text).documents).toHaveLength(30)
})

test('the reading marks a problem under its element, and sends the terminal no command', async () => {
  const file = interchange([paymentSegments({ amount: '15025', reference: 'A\x1b[2J\x9b' })])
  const text = await written(writeReading, file, { showsFields: true })
  expect(text).toMatch(/\n {7}4 {2}BPR\*C\*15025\*.*\n {16}\^{5}\n +Error at segment 4, BPR02/)
  expect(text).toMatch(/BPR03 +Credit or debit flag +Credit \(C\)/)
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  expect(await written(writeReading, file)).not.toContain('BPR03')
})
