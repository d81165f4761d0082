import { unzipSync, strFromU8, strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { getPayment } from '@/lib/payments/get-payment'
import { createNetwork, textOf } from '@/test/network'
import { countWithheld } from '../count-withheld'
import { submitUpload } from '../decide-draft'
import { getUpload } from '../get-upload'
import { listUploadResults } from '../list-upload-results'
import { receiveUpload } from '../receive-upload'
import { mapColumns } from './map-columns'
import { previewColumns } from './preview-columns'
import { forgetMapping, listMappings } from './saved-mappings'
import { writeTemplate } from './templates'

const net = await createNetwork()
const { context } = net
const { bakery, diner, kiosk, mill } = net.actors

const sheet = (...rows) => rows.map((row) => `${row}\r\n`).join('')
const usual = (...rows) => sheet('Payee,Invoice,Amount,Reference', ...rows)
const outcome = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]
const errors = ({ problems }) => problems.filter(({ severity }) => severity === 'error')
const resultsOf = async (actor, { id }) => (await listUploadResults(context, actor, id)).data

async function linesOf(actor, reference) {
  const { lines } = await getPayment(context, actor, (await net.payment(actor, reference)).id)
  return lines.map(({ invoice, paidCents }) => [invoice, paidCents])
}

async function after(actor, change) {
  const { id } = await change
  await net.work()
  return getUpload(context, actor, id)
}

describe('rows become payments', () => {
  test('by partner however spelled, reference and date, wherever they stand', async () => {
    const upload = await net.upload(
      bakery,
      sheet(
        'Payee,Invoice,Amount,Reference,Pay Date',
        'otter flour mill,A1,10.00,G1,',
        'DAIRY-1,A2,20.00,G1,',
        'MILL-1,A3,30.00,,2027-03-22',
        'mill 1,A4,-4.00,G1,',
        'MILL-1,A5,50.00,,2027-03-23',
        'Otter Flour Mill,A6,60.00,,3/22/2027',
      ),
    )
    expect(upload).toMatchObject({ format: 'csv', status: 'accepted', acceptedCents: 16_600, problems: [] })
    expect((await resultsOf(bakery, upload)).map((one) => [one.location, one.amountCents])).toEqual([
      ['row 2', 600],
      ['row 3', 2000],
      ['row 4', 9000],
      ['row 6', 5000],
    ])
  })

  test('across more rows than are fetched at once', async () => {
    const rows = Array.from({ length: 10_002 }, (_, index) => `MILL-1,W${index},1.00,WIDE${index % 3}`)
    const upload = await net.upload(bakery, usual(...rows), { draft: true })
    expect((await resultsOf(bakery, upload)).map((one) => [one.reference, one.lineCount])).toEqual([
      ['WIDE0', 3334],
      ['WIDE1', 3334],
      ['WIDE2', 3334],
    ])
  })

  test('under Customer the sender collects, and under Payee it cannot', async () => {
    await net.upload(mill, sheet('Customer,Invoice,Amount,Reference', 'WREN,C1,7.00,COLLECT'))
    expect(await net.payment(bakery, 'COLLECT')).toMatchObject({ pendingReason: 'approval' })
    expect(errors(await net.upload(mill, usual('WREN,C2,7.00,BACKWARDS')))).toMatchObject([
      { code: 'unknown_counterparty', location: 'row 2, column Payee' },
    ])
  })
})

describe('all or nothing', () => {
  test.each([false, true])('every problem is named and every payment listed (draft: %s)', async (draft) => {
    const sent = `MILL-1,S${draft},1.00,SENT-${draft}`
    await net.upload(bakery, usual(sent))
    const upload = await net.upload(
      bakery,
      usual(
        'MILL-1,B1,5.00,SOUND',
        'DAIRY-1,B2,-6.00,WORDS',
        'Nobody Ltd,B3,7.00,STRANGER',
        'DAIRY-1,B4,five,WORDS',
        'MILL-1,B5,8.00,LONG',
        sent,
        `MILL-1,${'X'.repeat(31)},9.00,LONG`,
      ),
      { draft },
    )
    expect(outcome(upload)).toEqual(['rejected', 0, 4, 1])
    expect(
      errors(upload)
        .map(({ location }) => location)
        .sort(),
    ).toEqual(['row 4, column Payee', 'row 5, column Amount', 'row 8, column Invoice'])
    expect(
      (await resultsOf(bakery, upload)).map((one) => [one.reference, one.outcome, one.problems?.length]),
    ).toEqual([
      ['SOUND', 'rejected', undefined],
      ['WORDS', 'rejected', 1],
      ['STRANGER', 'rejected', 1],
      ['LONG', 'rejected', 1],
      [`SENT-${draft}`, 'duplicate', 1],
    ])
    expect(await countWithheld(context, bakery, upload.id)).toBe(1)
    expect(await net.payment(bakery, 'SOUND')).toBeUndefined()
    expect((await net.mail(mill, 'remittance')).some(({ text }) => text.includes('SOUND'))).toBe(false)
  })

  test('a payment whose error is past the last one listed is still marked', async () => {
    const bad = Array.from({ length: 1000 }, (_, index) => `MILL-1,M${index},ten,MANY`)
    const upload = await net.upload(
      bakery,
      usual(...bad, 'MILL-1,L1,5.00,LAST', 'MILL-1,L2,six,LAST', 'MILL-1,F1,5.00,FINE'),
    )
    expect((await resultsOf(bakery, upload))[1]).toMatchObject({
      reference: 'LAST',
      problems: [{ severity: 'error', location: 'row 1003, column Amount' }],
    })
    expect(await countWithheld(context, bakery, upload.id)).toBe(1)
    expect(upload.problems.at(-1).code).toBe('too_many_problems')
  })

  test('a wrong total stops sound payments', async () => {
    const upload = await net.upload(bakery, usual('MILL-1,T1,5.00,TOTALLED', 'Total,,6.00,'))
    expect(outcome(upload)).toEqual(['rejected', 0, 1, 0])
    expect(await net.payment(bakery, 'TOTALLED')).toBeUndefined()
  })

  test('duplicates are harmless', async () => {
    const first = 'MILL-1,D1,5.00,ONCE'
    await net.upload(bakery, usual(first))
    expect(outcome(await net.upload(bakery, usual(first)))).toEqual(['duplicate', 0, 0, 1])
    expect(outcome(await net.upload(bakery, usual(first, 'MILL-1,D2,6.00,NEXT')))).toEqual([
      'accepted',
      1,
      0,
      1,
    ])
  })
})

test('an invoice sheet is never read as payments, unless its sender says that it is', async () => {
  const send = (content, kind?) =>
    after(mill, receiveUpload(context, mill, { name: 'list.csv', content: [content], channel: 'api', kind }))
  const invoices = sheet('Customer,Invoice,Amount,Invoice Date', 'WREN,I1,5.00,2027-03-01')
  const loaded = await send(invoices)
  expect(loaded).toMatchObject({ accepted: 1, acceptedCents: 0, invoices: { issued: 1 } })
  await expect(previewColumns(context, mill, loaded.id)).rejects.toMatchObject({ kind: 'conflict' })
  const said = await send(sheet('Customer,Invoice,Amount,Reference', 'WREN,I2,5.00,I2'), 'invoices')
  expect(errors(said)).toMatchObject([{ code: 'columns_not_matched' }, { code: 'missing_column' }])
  expect(outcome(await send(invoices, 'payments'))).toEqual(['accepted', 1, 0, 0])
})

describe('mappings', () => {
  const own = (...rows) => sheet('Spring run', '', 'Who,Paper,Owed,Tag', ...rows)
  const mapping = { payee: 'Who', invoice: 'Paper', amount: 'Owed', reference: 'Tag' }
  const choice = { headerAt: 1, mapping }

  test('unknown headers are mapped once, for one organization, until forgotten', async () => {
    const refused = await net.upload(diner, own('MILL-1,M1,5.00,MAP1', 'Otter Flour Mill,M2,6.00,MAP1'))
    expect(errors(refused)[0].code).toBe('columns_not_matched')
    expect((await previewColumns(context, diner, refused.id, choice)).payments).toMatchObject([
      { partner: 'Otter Flour Mill', invoices: ['M1', 'M2'], amountCents: 1100, problems: [] },
    ])

    const draft = await after(diner, mapColumns(context, diner, refused.id, choice))
    expect(outcome(draft)).toEqual(['draft', 1, 0, 0])
    expect((await getUpload(context, diner, refused.id)).status).toBe('rejected')
    const shuffled = sheet('TAG,owed, Who ,Paper', 'MAP2,7.00,MILL-1,M3')
    expect(outcome(await net.upload(diner, shuffled))).toEqual(['accepted', 1, 0, 0])
    expect((await net.upload(kiosk, shuffled)).status).toBe('rejected')

    const [saved] = await listMappings(context, diner)
    expect(await listMappings(context, kiosk)).toEqual([])
    await expect(forgetMapping(context, kiosk, saved.id)).rejects.toMatchObject({ kind: 'not_found' })
    await expect(forgetMapping(context, { ...diner, role: 'viewer' }, saved.id)).rejects.toMatchObject({
      kind: 'forbidden',
    })
    await forgetMapping(context, diner, saved.id)
    expect((await net.upload(diner, shuffled)).status).toBe('rejected')
    expect(outcome(await after(diner, submitUpload(context, diner, draft.id)))).toEqual(['accepted', 1, 0, 0])
  })

  test('a draft waits for its columns, and refuses a choice that cannot be right', async () => {
    const waiting = await net.upload(kiosk, own('MILL-1,K1,5.00,WAIT'), { draft: true })
    expect(outcome(waiting)).toEqual(['draft', 0, 0, 0])
    const refusal = (actor, input) => expect(mapColumns(context, actor, waiting.id, input)).rejects
    await refusal(diner, choice).toMatchObject({ kind: 'not_found' })
    await refusal({ ...kiosk, role: 'viewer' }, choice).toMatchObject({ kind: 'forbidden' })
    for (const [change, location] of [
      [{ amount: undefined }, 'amount'],
      [{ amount: 'Absent' }, 'amount'],
      [{ gross: 'Owed' }, 'gross'],
      [{ customer: 'Tag', reference: undefined }, 'customer'],
    ])
      await refusal(kiosk, { headerAt: 1, mapping: { ...mapping, ...change } }).toMatchObject({
        problems: [{ location }],
      })
    await refusal(kiosk, {
      headerAt: 2,
      mapping: { payee: 'MILL-1', invoice: 'K1', amount: '5.00' },
    }).toMatchObject({ problems: [{ location: 'headerAt' }] })
    expect(await after(kiosk, mapColumns(context, kiosk, waiting.id, choice))).toMatchObject({
      id: waiting.id,
      status: 'draft',
      accepted: 1,
    })
  })

  test('mapping a draft anew replaces it, and other drafts are paid as they were previewed', async () => {
    const file = (reference) =>
      sheet('Payee,Invoice,Amount,Reference,Really', `MILL-1,${reference},9.00,${reference},4.00`)
    const wrong = await net.upload(bakery, file('RE1'), { draft: true })
    const earlier = await net.upload(bakery, file('RE2'), { draft: true })
    const really = {
      headerAt: 0,
      mapping: { payee: 'Payee', invoice: 'Invoice', amount: 'Really', reference: 'Reference' },
    }
    const right = await after(bakery, mapColumns(context, bakery, wrong.id, really))
    await expect(submitUpload(context, bakery, wrong.id)).rejects.toMatchObject({ code: 'upload_discarded' })
    for (const { id } of [right, earlier]) await after(bakery, submitUpload(context, bakery, id))
    expect([await linesOf(bakery, 'RE1'), await linesOf(bakery, 'RE2')]).toEqual([
      [['RE1', 400]],
      [['RE2', 900]],
    ])
    await expect(mapColumns(context, bakery, right.id, really)).rejects.toMatchObject({ kind: 'conflict' })
  })
})

describe('templates', () => {
  test('the CSV says so when empty, and is accepted when filled in', async () => {
    const empty = await textOf(await writeTemplate('payments.csv'))
    expect((await net.upload(bakery, empty)).status).toBe('rejected')
    const upload = await net.upload(
      bakery,
      `${empty}MILL-1,0042,93.00,TPL1,2027-03-22,100.00,2.00,5.00,04,Crushed\r\n`,
    )
    expect(upload).toMatchObject({ status: 'accepted', acceptedCents: 9300, problems: [] })
  })

  test('the workbook has text columns, and is accepted when filled in', async () => {
    const [bytes] = await writeTemplate('payments.xlsx')
    const parts = unzipSync(bytes)
    const path = 'xl/worksheets/sheet1.xml'
    let xml = strFromU8(parts[path])
    const styles = strFromU8(parts['xl/styles.xml'])
    const formats = [...styles.split('<cellXfs')[1].matchAll(/<xf\b[^>]*>/g)].map(
      ([xf]) => /numFmtId="(\d+)"/.exec(xf)?.[1],
    )
    for (const [cell, text] of Object.entries({ A2: 'MILL-1', B2: '0043', C2: '12.5', D2: 'TPL2' })) {
      const [blank, style] = new RegExp(`<c r="${cell}" s="(\\d+)"[^>]*/>`).exec(xml)
      const isText = styles.includes(`numFmtId="${formats[style]}" formatCode="@"`)
      expect(isText).toBe(cell !== 'C2')
      const value = isText ? ` t="inlineStr"><is><t>${text}</t></is>` : `><v>${text}</v>`
      xml = xml.replace(blank, `<c r="${cell}" s="${style}"${value}</c>`)
    }
    const upload = await net.upload(bakery, zipSync({ ...parts, [path]: strToU8(xml) }))
    expect(upload).toMatchObject({ format: 'xlsx', status: 'accepted', problems: [] })
    expect(await linesOf(bakery, 'TPL2')).toEqual([['0043', 1250]])
  })
})
