import { hash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { getPayment } from '@/lib/payments/get-payment'
import { createNetwork, textOf } from '@/test/network'
import { confirmItem } from './confirm-item'
import { downloadItem } from './download-item'
import { findBankFileId } from './find-bank-file-id'
import { getItem } from './get-item'
import { listItemPayments, totalItemPayments } from './list-item-payments'
import { listItems } from './list-items'
import { listPickUps } from './list-pick-ups'
import { previewItem } from './preview-item'

const { context, actors, pay } = await createNetwork()
const { bakery, diner, mill, dairy, summit, valley } = actors
const asViewer = (actor) => ({ ...actor, role: 'viewer', name: 'A viewer' })
const statusOf = async (actor, { id }) => (await getItem(context, actor, id)).status
const read = async (actor, input) => textOf((await downloadItem(context, actor, input)).content)

async function remittance(reference, buyer = bakery) {
  await pay(buyer, 'MILL-1', reference, { [`INV-${reference}`]: 1500 })
  return (await listItems(context, mill, { kind: 'remittance', limit: 1 })).data[0]
}

async function bankFile(reference) {
  const payment = await pay(bakery, 'MILL-1', reference, { [reference]: 900 })
  const [item] = await runCutoff(context, summit)
  return { item, payment }
}

const readers = {
  getItem,
  previewItem,
  listPickUps,
  totalItemPayments,
  findBankFileId,
  listItemPayments: (_, actor, id) => listItemPayments(context, actor, { id }),
  downloadItem: (_, actor, id) => downloadItem(context, actor, { id }),
  rewritten: (_, actor, id) => downloadItem(context, actor, { id, format: 'csv' }),
}

describe('picking up', () => {
  test('reading is not downloading, and downloading is not confirming', async () => {
    const item = await remittance('STEPS')
    expect(await previewItem(context, mill, item.id)).toMatchObject({
      text: expect.stringContaining('STEPS'),
      isWhole: true,
    })
    await listItemPayments(context, mill, { id: item.id })
    expect(await statusOf(mill, item)).toBe('new')

    const text = await read(mill, item)
    expect([hash('sha256', text), Buffer.byteLength(text)]).toEqual([item.sha256, item.size])
    expect(await statusOf(mill, item)).toBe('downloaded')

    await confirmItem(context, mill, item.id)
    expect(await read({ ...mill, name: 'A colleague' }, item)).toBe(text)
    expect(await statusOf(mill, item)).toBe('confirmed')
    expect((await listPickUps(context, mill, item.id)).map(({ act, actorName }) => [act, actorName])).toEqual(
      [
        ['downloaded', mill.name],
        ['confirmed', mill.name],
        ['downloaded', 'A colleague'],
      ],
    )
  })

  test('a remittance comes in another format, and a refused format is no download', async () => {
    const item = await remittance('FORMATS')
    await expect(read(mill, { id: item.id, format: 'docx' })).rejects.toMatchObject({
      code: 'unknown_format',
    })
    expect(await listPickUps(context, mill, item.id)).toEqual([])

    const copy = await downloadItem(context, mill, { id: item.id, format: 'csv' })
    expect(copy.name).toMatch(/^remittance-2027-03-09-\w+\.csv$/)
    expect(await textOf(copy.content)).toContain(',INV-FORMATS,')
    expect(await listPickUps(context, mill, item.id)).toMatchObject([{ act: 'downloaded', format: 'csv' }])
  })

  test('racing confirmations of a bank file send its payments once', async () => {
    const { item, payment } = await bankFile('RACE')
    await read(summit, item)
    expect((await getPayment(context, mill, payment.id)).status).toBe('filed')

    const answers = await Promise.all([1, 2, 3, 4].map(() => confirmItem(context, summit, item.id)))
    expect(answers.map(({ status }) => status)).toEqual(Array(4).fill('confirmed'))
    expect((await listPickUps(context, summit, item.id)).map(({ act }) => act)).toEqual([
      'downloaded',
      'confirmed',
    ])
    const { status, events } = await getPayment(context, mill, payment.id)
    expect([status, events.filter(({ type }) => type === 'payment.sent').length]).toEqual(['sent', 1])
  })
})

describe('the list', () => {
  test('filters, searches and pages, newest first', async () => {
    const [older, newer] = [await remittance('LIST-1', diner), await remittance('LIST-2', diner)]
    await confirmItem(context, mill, older.id)
    const ids = async (input) => (await listItems(context, mill, input)).data.map(({ id }) => id)

    expect(await ids({ search: 'finch' })).toEqual([newer.id, older.id])
    expect(await ids({ search: 'finch', status: 'new' })).toEqual([newer.id])
    expect(await ids({ search: 'finch', kind: 'notice' })).toEqual([])
    expect(await ids({ search: 'list-1' })).toEqual([older.id])
    expect(await ids({ search: 'INV-LIST-2' })).toEqual([newer.id])
    expect(await ids({ search: "%'\0" })).toEqual([])
    const { next } = await listItems(context, mill, { search: 'finch', limit: 1 })
    expect(await ids({ search: 'finch', after: next })).toEqual([older.id])
    await expect(ids({ kind: 'parcel' })).rejects.toMatchObject({ kind: 'invalid' })
  })
})

describe('access', () => {
  test("another organization's item is not found, even by the payment's buyer or bank", async () => {
    const [item, { item: file }] = [await remittance('PRIVATE'), await bankFile('PRIVATE-FILE')]
    for (const [outsider, { id }] of [
      [bakery, item],
      [dairy, item],
      [summit, item],
      [valley, file],
      [mill, file],
    ]) {
      for (const [name, use] of Object.entries({ ...readers, confirmItem })) {
        await expect(use(context, outsider, id), name).rejects.toMatchObject({ kind: 'not_found' })
      }
    }
    expect((await listItems(context, dairy, { search: 'PRIVATE' })).data).toEqual([])
    expect([await statusOf(mill, item), await statusOf(summit, file)]).toEqual(['new', 'new'])
  })

  test('a viewer takes a copy that leaves the item new, and cannot confirm', async () => {
    const item = await remittance('VIEWED')
    expect(await read(asViewer(mill), item)).toContain('VIEWED')
    await expect(confirmItem(context, asViewer(mill), item.id)).rejects.toMatchObject({ kind: 'forbidden' })
    expect(await statusOf(mill, item)).toBe('new')
    expect(await listPickUps(context, mill, item.id)).toMatchObject([{ actorName: 'A viewer' }])
  })

  test('a bank file is hidden from a viewer, and nobody reads it off the record', async () => {
    const { item } = await bankFile('HIDDEN')
    expect((await listItems(context, asViewer(summit))).data).toEqual([])
    for (const [name, use] of Object.entries(readers)) {
      await expect(use(context, asViewer(summit), item.id), name).rejects.toMatchObject({ kind: 'not_found' })
    }
    await expect(previewItem(context, summit, item.id)).rejects.toMatchObject({ kind: 'forbidden' })
  })
})
