import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { REMITTANCE_FORMATS } from '@/lib/core/vocabulary'
import { changeSettings } from '@/lib/partners/change-settings'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { getPayment } from '@/lib/payments/get-payment'
import { createNetwork, textOf } from '@/test/network'
import { downloadItem } from './download-item'
import { getItem } from './get-item'
import { listItemPayments } from './list-item-payments'
import { listItems } from './list-items'
import { showSample } from './sample-remittance'

const net = await createNetwork((file) => {
  Object.assign(
    file.organizations.find(({ key }) => key === 'dairy'),
    { remittanceFormat: 'csv', remittanceColumns: ['Paid', 'Invoice'] },
  )
  Object.assign(file.organizations[0], { remittanceFormat: 'bai2' })
  file.agreements[3].mechanism = 'bank_advised'
})
const { context, pay } = net
const { bakery, kiosk, mill, dairy, summit } = net.actors
const latest = async (actor) => (await listItems(context, actor, { kind: 'remittance', limit: 1 })).data[0]
const read = async (actor, { id }, choice = {}) =>
  textOf((await downloadItem(context, actor, { id, ...choice })).content)

test('provisioned columns shape the CSV', async () => {
  await pay(bakery, 'DAIRY-1', 'COLUMNS', { '007': 1250 })
  expect(await read(dairy, await latest(dairy))).toBe('Paid,Invoice\r\n12.50,007\r\n')
})

test('only an admin changes the settings, and only to sound ones', async () => {
  await expect(
    changeSettings(context, { ...mill, role: 'clerk' }, { lockboxNumber: '5' }),
  ).rejects.toMatchObject({ kind: 'forbidden' })
  for (const wrong of [
    { remittanceColumns: [] },
    { remittanceColumns: ['PO', 'PO'] },
    { remittanceColumns: ['Account'] },
    { lockboxNumber: '12345678' },
    { remittanceVersion: '3040' },
  ])
    await expect(changeSettings(context, mill, wrong)).rejects.toMatchObject({ kind: 'invalid' })
})

test.each(REMITTANCE_FORMATS)(
  "%s is delivered and sampled, and never holds the buyer's account",
  async (remittanceFormat) => {
    const number = 100 + REMITTANCE_FORMATS.indexOf(remittanceFormat)
    await changeSettings(context, mill, { remittanceFormat })
    await pay(bakery, 'MILL-1', `${number}`, { [`9${number}`]: 700 })
    const item = await latest(mill)
    expect(item).toMatchObject({ format: remittanceFormat, formatNote: null })
    const text = await read(mill, item)
    expect(text).not.toContain('62845533')
    expect(text.includes('7310059911')).toBe(['x12-823', 'bai2'].includes(remittanceFormat))
    const sample = JSON.stringify(await showSample(context, mill, {}))
    expect(sample).toContain('00731')
    expect(sample).not.toContain('7310059911')
  },
)

test('an 820 comes in the standing version, or in the one asked for', async () => {
  await changeSettings(context, mill, { remittanceFormat: 'x12-820', remittanceVersion: '005010' })
  await pay(bakery, 'MILL-1', 'VERSION', { V1: 700 })
  const item = await latest(mill)
  expect(await read(mill, item)).toContain('*X*005010')
  expect(await read(mill, item, { version: '004010' })).toContain('*X*004010')
  await expect(read(mill, item, { version: '9' })).rejects.toMatchObject({ kind: 'invalid' })
})

test('what a format cannot hold is delivered whole as an 820, and refused as a download', async () => {
  await changeSettings(context, mill, { remittanceFormat: 'pdf' })
  const invoices = Object.fromEntries(
    Array.from({ length: LIMITS.remittancePdfRows }, (_, i) => [`L${i}`, 1]),
  )
  const { id } = await pay(bakery, 'MILL-1', 'LONG', invoices)
  const item = await latest(mill)
  expect(item).toMatchObject({
    format: 'x12-820',
    name: expect.stringMatching(/\.edi$/),
    formatNote: expect.stringMatching(/PDF cannot hold it.*10,000 rows/),
  })
  await expect(read(mill, item, { format: 'pdf' })).rejects.toMatchObject({ code: 'does_not_fit' })
  expect((await getItem(context, mill, item.id)).status).toBe('new')
  expect((await read(mill, item)).match(/RMR\*/g)).toHaveLength(LIMITS.remittancePdfRows)
  const { status, events } = await getPayment(context, mill, id)
  expect(status).toBe('scheduled')
  expect(events.filter(({ type }) => type.endsWith('remittance_delivered'))).toHaveLength(1)
})

test("one seller's fallback leaves the rest of an upload alone", async () => {
  await changeSettings(context, mill, { remittanceFormat: 'pdf' })
  const rows = Array.from({ length: 2100 }, (_, i) => `MILL-1,R${i},U${i},1.00`)
  const upload = await net.upload(
    bakery,
    ['Payee,Reference,Invoice,Amount', ...rows, 'DAIRY-1,R0,D1,2.00'].join('\n'),
  )
  expect(upload).toMatchObject({ status: 'accepted', accepted: 2101 })
  expect((await read(mill, await latest(mill))).match(/RMR\*/g)).toHaveLength(2100)
  expect(await read(dairy, await latest(dairy))).toBe('Paid,Invoice\r\n2.00,D1\r\n')
})

test("a bank gets its own format, and its viewers see no customer's account", async () => {
  await pay(kiosk, 'MILL-1', 'ADVISED', { A1: 700 })
  const item = await latest(summit)
  expect(item.format).toBe('bai2')
  await expect(read({ ...summit, role: 'viewer' }, item)).rejects.toMatchObject({ kind: 'not_found' })

  await changeSettings(context, summit, { remittanceFormat: 'json' })
  await pay(kiosk, 'MILL-1', 'ADVISED-2', { A2: 700 })
  await expect(
    read({ ...summit, role: 'viewer' }, await latest(summit), { format: 'bai2' }),
  ).rejects.toMatchObject({ kind: 'forbidden' })
})

test("an item's bytes and page survive a change of format, name and agreement", async () => {
  await pay(bakery, 'DAIRY-1', 'OLD', { O1: 4200 })
  const item = await latest(dairy)
  const bytes = await read(dairy, item)

  const file = structuredClone(net.file)
  const entry = (key) => file.organizations.find((one) => one.key === key)
  Object.assign(entry('dairy'), { name: 'Egret Creamery', remittanceFormat: 'pdf', remittanceColumns: null })
  entry('bakery').name = 'Lark Loaves'
  Object.assign(file.agreements[1], { customerCode: 'LARK', mechanism: 'seller_released' })
  await provisionNetwork(context, file)

  expect(await read(dairy, item)).toBe(bytes)
  expect(await getItem(context, dairy, item.id)).toEqual({ ...item, status: 'downloaded' })
  expect((await listItemPayments(context, dairy, item)).data).toMatchObject([
    {
      reference: 'OLD',
      buyer: { name: 'Lark Loaves', code: 'WREN' },
      lines: [{ invoice: 'O1', paidCents: 4200 }],
    },
  ])
})
