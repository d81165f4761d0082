import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { listDocuments } from '@/lib/documents/list-documents'
import { submitUpload } from '@/lib/intake/decide-draft'
import { getUpload } from '@/lib/intake/get-upload'
import { mapColumns } from '@/lib/intake/sheets/map-columns'
import { previewColumns } from '@/lib/intake/sheets/preview-columns'
import { writeTemplate } from '@/lib/intake/sheets/templates'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { interchange, paymentSegments, segmentsOf } from '@/test/x12-fixtures'
import { cancelInvoice, correctInvoice } from './change-invoice'
import { describeInvoice } from './describe-invoice'
import { listInvoiceResults } from './list-invoice-results'
import { listInvoices } from './list-invoices'
import { listItemInvoices } from './list-item-invoices'
import { saveInvoice, saveInvoices } from './save-invoices'

const { context, actors, upload, mail, pay, work } = await createNetwork((file) => {
  file.agreements[0].paymentTerms = '1/10 net 20'
})
const { mill, dairy, bakery, diner, summit } = actors

const input = (number, more = {}) => ({
  customer: 'WREN',
  number,
  amountCents: 10_000,
  invoiceDate: '2027-03-02',
  ...more,
})
const save = (number, more?) => saveInvoice(context, mill, input(number, more))
const find = async (number, actor = mill) => (await listInvoices(context, actor, { number })).data[0]
const outcome = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]
const codes = ({ problems }) => problems.map(({ code }) => code)
const sheet = (...rows) => ['Customer,Invoice,Amount,Invoice Date,Due Date,Terms', ...rows].join('\n')

let controlNumber = 0
const addressed = (to, sets, options) =>
  interchange(sets, { sender: 'MILL', number: ++controlNumber, ...options }).replace(
    'OSPREY'.padEnd(15),
    to.padEnd(15),
  )
const x12 = (to, sets, more = {}) => addressed(to, sets, { type: '810', group: 'IN', ...more })
const set = (number, cents, { kind = '', purpose = '00', to = 'WREN BAKERY', more = [] } = {}) => [
  `BIG*20270302*${number}**PO-9***${kind}*${purpose}`,
  `N1*BT*${to}`,
  ...more,
  `TDS*${cents}`,
]

test('terms come from the invoice or else the agreement, and the due date from the invoice or else the terms', async () => {
  const saved = await saveInvoices(context, mill, [
    input('T1'),
    input('T2', { terms: 'net 10' }),
    input('T3', { dueDate: '2027-05-05' }),
    input('T4', { customer: 'finch diner' }),
    input('T5', { amountCents: -500 }),
  ])
  expect(saved.map(({ terms, dueDate }) => [terms?.netDays, dueDate])).toEqual([
    [20, '2027-03-22'],
    [10, '2027-03-12'],
    [20, '2027-05-05'],
    [undefined, '2027-04-01'],
    [undefined, '2027-03-02'],
  ])
  const [item] = await mail(bakery, 'document')
  expect(item.title).toBe('4 invoices from Otter Flour Mill')
  expect(item.text).toContain('Otter Flour Mill,T5,issued,-5.00,2027-03-02')
  expect(item.text).not.toContain('T4')
  expect((await listItemInvoices(context, bakery, item.id)).data).toHaveLength(4)
  expect((await listItemInvoices(context, mill, item.id)).data).toEqual([])
})

test('a list is all or nothing, with every problem in its place', async () => {
  const inputs = [
    input('L1'),
    input('L2', { customer: 'Nobody' }),
    input('L3', { terms: 'whenever' }),
    input('L1', { amountCents: 1 }),
    input('L5', { dueDate: '2027-01-01' }),
  ]
  const { problems } = await saveInvoices(context, mill, inputs).catch((error) => error)
  expect(problems.map(({ location, code }) => `${location} ${code}`)).toEqual([
    '1.customer unknown_counterparty',
    '2.terms terms_not_understood',
    '3.number invoice_repeated',
    '4.dueDate due_before_invoice',
  ])
  expect(await find('L1')).toBeUndefined()
})

test('only its seller and its buyer see an invoice, and only its seller changes it', async () => {
  const { id } = await save('A1')
  expect((await describeInvoice(context, bakery, id)).number).toBe('A1')
  for (const stranger of [dairy, diner, summit]) {
    expect(await find('A1', stranger)).toBeUndefined()
    await expect(describeInvoice(context, stranger, id)).rejects.toMatchObject({ kind: 'not_found' })
    await expect(cancelInvoice(context, stranger, id)).rejects.toMatchObject({ kind: 'not_found' })
  }
  for (const actor of [bakery, { ...mill, role: 'viewer' }]) {
    await expect(cancelInvoice(context, actor, id)).rejects.toMatchObject({ kind: 'forbidden' })
    await expect(correctInvoice(context, actor, id, {})).rejects.toMatchObject({ kind: 'forbidden' })
  }
  for (const actor of [summit, { ...mill, role: 'approver' }])
    await expect(saveInvoices(context, actor, [input('A2')])).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(saveInvoice(context, bakery, input('A2', { customer: 'MILL-1' }))).rejects.toMatchObject({
    code: 'unknown_counterparty',
  })
})

test('loading again changes nothing, undoes no correction and revives nothing', async () => {
  const { id } = await save('R1', { memo: 'Rye' })
  const items = (await mail(bakery, 'document')).length
  expect(await save('R1')).toMatchObject({ id, change: null, memo: 'Rye', warnings: [] })
  expect(await mail(bakery, 'document')).toHaveLength(items)
  await expect(saveInvoice(context, mill, input('R1', { amountCents: 5 }), 'issue')).rejects.toMatchObject({
    code: 'invoice_exists',
  })

  expect(await save('R1', { amountCents: 9000 })).toMatchObject({
    change: 'corrected',
    openCents: 9000,
    memo: 'Rye',
  })
  expect(await save('R1')).toMatchObject({ amountCents: 9000, warnings: [{ code: 'corrected_since' }] })
  await correctInvoice(context, mill, id, { amountCents: 10_000, invoiceDate: '2027-03-02', memo: null })
  await cancelInvoice(context, mill, id, { reason: 'Billed twice' })
  expect(await cancelInvoice(context, mill, id)).toMatchObject({
    change: null,
    status: 'cancelled',
    openCents: 0,
  })
  expect(await save('R1', { amountCents: 9000 })).toMatchObject({
    status: 'cancelled',
    warnings: [{ code: 'stays_cancelled' }],
  })
  await expect(save('R1', { amountCents: 1 })).rejects.toMatchObject({ code: 'invoice_cancelled' })

  expect((await describeInvoice(context, bakery, id)).events).toMatchObject([
    { type: 'invoice.issued' },
    { type: 'invoice.corrected', data: { changes: [{ label: 'Amount', from: '$100.00', to: '$90.00' }] } },
    { type: 'invoice.corrected', data: { changes: [{ label: 'Amount' }, { label: 'Memo', to: null }] } },
    { type: 'invoice.cancelled', data: { reason: 'Billed twice' } },
  ])
})

test('racing loads issue an invoice once', async () => {
  const saved = await Promise.all([save('Q1'), save('Q1'), save('Q1')])
  expect(saved.filter(({ change }) => change === 'issued')).toHaveLength(1)
})

test('cash that is under way or applied stops a cancellation, and a correction below it', async () => {
  const { id } = await save('P1')
  const payment = await pay(bakery, 'MILL-1', 'PAY-P', { P1: 6000, LATE: 700 })
  expect((await describeInvoice(context, mill, id)).expected).toMatchObject([
    { paymentId: payment.id, paidCents: 6000 },
  ])
  await expect(cancelInvoice(context, mill, id)).rejects.toMatchObject({
    kind: 'conflict',
    code: 'payment_under_way',
  })

  const [file] = await runCutoff(context, summit)
  await confirmItem(context, summit, file.id)
  await expect(cancelInvoice(context, mill, id)).rejects.toMatchObject({ code: 'invoice_has_postings' })
  for (const amountCents of [5999, -6000])
    await expect(save('P1', { amountCents })).rejects.toMatchObject({ code: 'below_applied' })
  expect(await describeInvoice(context, mill, id)).toMatchObject({
    openCents: 4000,
    postings: [{ kind: 'cash', amountCents: 6000, reference: 'PAY-P' }],
    deductions: [{ amountCents: 4000 }],
  })
  expect((await describeInvoice(context, bakery, id)).deductions).toEqual([])
  expect(await save('P1', { amountCents: 6000 })).toMatchObject({ status: 'paid', openCents: 0 })
  expect(await save('LATE', { amountCents: 700 })).toMatchObject({ status: 'paid' })
})

describe('spreadsheets', () => {
  test('a draft loads nothing, its submission loads once, and one bad row stops the file', async () => {
    const rows = [
      'WREN,S1,50.00,2027-03-01,,',
      'FINCH,S2,(5.00),2027-03-01,,',
      'WREN,S3,1,2027-01-04,2027-02-01,EOM',
    ]
    const bad = await upload(mill, sheet(...rows, 'WREN,S4,much,2027-03-01,,', 'NOBODY,S5,1,2027-03-01,,'))
    expect([outcome(bad), bad.invoices.withheld]).toEqual([['rejected', 0, 5, 0], 3])

    const draft = await upload(mill, sheet(...rows), { draft: true })
    expect([outcome(draft), codes(draft)]).toEqual([['draft', 3, 0, 0], ['terms_not_understood']])
    expect(await find('S1')).toBeUndefined()
    await submitUpload(context, mill, draft.id)
    await work()
    const results = await listInvoiceResults(context, mill, draft.id)
    expect(results.data[0]).toMatchObject({ change: 'issued', invoiceId: (await find('S1')).id })
    expect((await listInvoices(context, mill, { status: 'overdue', q: 's' })).data).toMatchObject([
      { number: 'S3' },
    ])
    expect(outcome(await upload(mill, sheet(...rows)))).toEqual(['duplicate', 0, 0, 3])
    await expect(listInvoiceResults(context, bakery, draft.id)).rejects.toMatchObject({ kind: 'not_found' })
  })

  test('the Excel template, filled in, keeps leading zeros and reads its dates', async () => {
    const [template] = await writeTemplate('invoices.xlsx')
    const parts = unzipSync(template)
    const path = 'xl/worksheets/sheet1.xml'
    // A workbook holds a date as a count of days: 46447 is March 1, 2027.
    const cells = {
      ...{ A2: 'WREN', B2: '00771', C2: 1234.56, D2: 46447, F2: '0099', G2: '2/10 net 45' },
      ...{ A3: 'FINCH', B3: '00772', C3: -20.1, D3: 46448, E3: 46478 },
    }
    const filled = strFromU8(parts[path]).replace(/(<c r="(\w+)" s="\d+")[^>]*\/>/g, (blank, start, cell) => {
      const value = cells[cell]
      if (value === undefined) return blank
      return typeof value === 'string'
        ? `${start} t="inlineStr"><is><t>${value}</t></is></c>`
        : `${start}><v>${value}</v></c>`
    })
    const loaded = await upload(mill, zipSync({ ...parts, [path]: strToU8(filled) }))
    expect(loaded).toMatchObject({ format: 'xlsx', status: 'accepted', accepted: 2, problems: [] })
    expect(await find('00771', bakery)).toMatchObject({
      amountCents: 123_456,
      invoiceDate: '2027-03-01',
      dueDate: '2027-04-15',
      purchaseOrder: '0099',
    })
    expect(await find('00772', diner)).toMatchObject({ amountCents: -2010, dueDate: '2027-04-01' })
  })

  test('unknown headers are matched once, as invoices', async () => {
    const file = (number) => `Who,Ticket,Owed,Raised\nWREN,${number},12.00,2027-03-01`
    const { id } = await upload(mill, file('M1'), { draft: true })
    const choice = {
      kind: 'invoices',
      mapping: { customer: 'Who', invoice: 'Ticket', amount: 'Owed', invoiceDate: 'Raised' },
    }
    expect((await previewColumns(context, mill, id, choice)).payments).toMatchObject([
      { partner: 'Wren Bakery', invoices: ['M1'] },
    ])
    await mapColumns(context, mill, id, choice)
    await work()
    expect((await getUpload(context, mill, id)).invoices).toMatchObject({ issued: 1, issuedCents: 1200 })
    await upload(mill, file('M2'))
    expect([await find('M1'), (await find('M2')).amountCents]).toEqual([undefined, 1200])
  })
})

describe('X12 810', () => {
  const latest = async (actor, kind, format) => (await mail(actor, kind, format))[0]

  test('is loaded, acknowledged, and forwarded byte for byte, once', async () => {
    const terms = ['ITD*08*3*2**10**30', 'ITD*08*3*1.5**20', 'IT1*1*2*EA*47.94']
    const sets = [set('X1', 9588, { more: terms }), set('X2', 300, { kind: 'CR' })]
    const file = x12('BAKERY', sets)
    expect(await upload(mill, file)).toMatchObject({ status: 'accepted', accepted: 2, problems: [] })
    expect(await find('X1')).toMatchObject({
      amountCents: 9588,
      purchaseOrder: 'PO-9',
      dueDate: '2027-04-01',
      terms: {
        netDays: 30,
        discounts: [
          { days: 10, basisPoints: 200 },
          { days: 20, basisPoints: 150 },
        ],
      },
    })
    expect((await find('X2')).openCents).toBe(-300)
    expect((await latest(bakery, 'document', 'x12-810')).text).toBe(file)
    expect(segmentsOf((await latest(mill, 'acknowledgment', 'x12-997')).text, 'AK9')).toEqual(['AK9*A*2*2*2'])
    expect((await listDocuments(context, mill, {})).data).toMatchObject([
      { status: 'accepted' },
      { status: 'accepted' },
    ])

    expect(outcome(await upload(mill, x12('BAKERY', sets)))).toEqual(['duplicate', 0, 0, 2])
    expect(await mail(bakery, 'document', 'x12-810')).toHaveLength(1)
  })

  test('each stands alone, and one for another customer is neither loaded nor forwarded', async () => {
    const sets = [
      set('Y1', 100),
      set('Y2', 100, { to: 'FINCH DINER' }),
      set('Y1', 200, { purpose: '05' }),
      set('X2', 300, { purpose: '01' }),
      set('Y9', 100, { purpose: '01' }),
    ]
    const result = await upload(mill, x12('BAKERY', sets))
    expect([outcome(result), codes(result)]).toEqual([
      ['partial', 3, 2, 0],
      ['ambiguous_counterparty', 'invoice_not_found'],
    ])
    expect([(await find('Y1')).amountCents, (await find('X2')).status]).toEqual([200, 'cancelled'])
    expect((await latest(bakery, 'document', 'x12-810')).text).not.toMatch(/Y2|Y9/)
    expect(
      segmentsOf((await latest(mill, 'acknowledgment', 'x12-824')).text, 'OTI').map((oti) =>
        oti.slice(0, 12),
      ),
    ).toEqual(['OTI*TR*TN*Y2', 'OTI*TR*TN*Y9'])
  })

  test('addressed to the network, it may bill several customers and is forwarded to none', async () => {
    const result = await upload(
      mill,
      x12('REMITBOX', [set('N1', 100), set('N2', 100, { to: 'FINCH DINER' })]),
    )
    expect(result).toMatchObject({ status: 'accepted', accepted: 2, documents: null, problems: [] })
    expect((await find('N2', diner)).amountCents).toBe(100)
  })

  test('a test, a damaged file and an 810 to a vendor load nothing', async () => {
    expect((await upload(mill, x12('BAKERY', [set('Z1', 100)], { usage: 'T' }))).invoices).toMatchObject({
      tests: 1,
      issued: 0,
    })
    expect(outcome(await upload(mill, x12('BAKERY', [set('Z1', 100)]).replace('GE*1', 'GE*2')))).toEqual([
      'rejected',
      0,
      1,
      0,
    ])
    const toVendor = await upload(
      bakery,
      x12('MILL', [set('Z1', 100, { to: 'OTTER FLOUR MILL' })], { sender: 'BAKERY' }),
    )
    expect(toVendor).toMatchObject({ status: 'accepted', invoices: null, documents: { forwarded: 1 } })
    expect(await find('Z1')).toBeUndefined()
  })

  test('beside a payment, each gets its own answer', async () => {
    const stray = addressed('REMITBOX', [paymentSegments()], {})
    expect(outcome(await upload(mill, stray + x12('BAKERY', [set('W1', 100)])))).toEqual(['partial', 1, 1, 0])
    expect(segmentsOf((await latest(mill, 'acknowledgment', 'x12-824')).text, 'OTI')).toHaveLength(1)
  })
})
