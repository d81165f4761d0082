import { eq } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { agreements } from '@/db/schema/partners'
import { discardUpload, submitUpload } from '@/lib/intake/decide-draft'
import { getUpload } from '@/lib/intake/get-upload'
import { previewItem } from '@/lib/mailbox/preview-item'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { countDocumentTrouble, listDocuments } from './list-documents'

const network = await createNetwork()
const { context, clock, upload, mail } = network
const { bakery, mill, dairy, diner, kiosk } = network.actors

const orders = (to, numbers: string[], { from = 'bakery', ...envelope } = {}) =>
  interchange(
    from,
    to,
    numbers.map((number) => [`BEG*00*SA*${number}**20270309`, 'CTT*0']),
    { group: 'PO', type: '850', ...envelope },
  )
const answer = (body, { from = 'mill', to = 'bakery', ...envelope } = {}) =>
  interchange(from, to, [body], { group: 'FA', type: '997', ...envelope })
const ta1 = (text) => answer([]).replace(/GS.*GE[^~]*~\nIEA\*1/s, `TA1*${text}~\nIEA*0`)

const received = async (actor, text) =>
  (await mail(actor, 'document')).filter((item) => item.text.includes(text))
const listed = async (actor, filter) => (await listDocuments(context, actor, filter)).data.reverse()
const statuses = async (search) => (await listed(bakery, { search })).map(({ status }) => status)
const codesOf = ({ problems }) => problems.map(({ code }) => code)
const acknowledgments = async ({ id }) =>
  Object.fromEntries(
    (await mail(bakery, 'acknowledgment'))
      .filter(({ uploadId }) => uploadId === id)
      .map(({ format, text }) => [format, text]),
  )

describe('forwarding', () => {
  test('each interchange reaches its own partner byte for byte, once', async () => {
    const toMill = `\ufeff${orders('mill', ['A-1', 'A-2']).replace('*00*          *ZZ', '*01*OPENSESAME*ZZ')}\r\n`
    const toDairy = orders('dairy', ['A-3']).replaceAll('*', '|')
    const first = await upload(bakery, toMill + toDairy)
    expect(first).toMatchObject({
      status: 'accepted',
      accepted: 0,
      documents: { forwarded: 3 },
      problems: [],
    })
    expect(await acknowledgments(first)).toEqual({})
    expect(await upload(bakery, toDairy)).toMatchObject({
      status: 'duplicate',
      documents: { forwarded: 0, duplicates: 1 },
    })

    const items = await received(mill, 'A-')
    expect(items).toMatchObject([
      { text: toMill, format: 'x12-850', title: '2 purchase orders (850) from Wren Bakery' },
    ])
    expect(await received(dairy, 'A-')).toMatchObject([{ text: toDairy }])
    expect((await previewItem(context, mill, items[0].id)).text).toContain('*01*••••••••••*')
  })

  test('payments stay behind, and the 997 from here covers them alone', async () => {
    const payment = order820('bakery', 'mill', 'B-PAY', { 'B-9': 700 })
    const alone = orders('mill', ['B-1'])
    const set = ['ST*820*2001', ...payment, `SE*${payment.length + 2}*2001`]
      .map((segment) => `${segment}~\n`)
      .join('')
    const group = `GS*RA*BAKERY*MILL*20270309*1000*99*X*004010~\n${set.replaceAll('B-PAY', 'B-TOO').replace('B-9', 'B-8')}GE*1*99~\n`
    const result = await upload(
      bakery,
      alone.replace('GE*1', `${set}GE*2`).replace('GS*', `${group}GS*`).replace('IEA*1', 'IEA*2'),
    )
    expect(result).toMatchObject({ status: 'accepted', accepted: 2, documents: { forwarded: 1 } })
    expect(await received(mill, 'B-')).toMatchObject([{ text: alone }])
    const text = (await acknowledgments(result))['x12-997']
    expect(text.match(/^AK[29].*/gm)).toEqual([
      'AK2*820*2001~',
      'AK9*A*1*1*1~',
      'AK2*820*2001~',
      'AK9*A*1*1*1~',
    ])
  })

  test('a stranger gets nothing and looks like an unused id, while the rest goes', async () => {
    const result = await upload(
      bakery,
      orders('diner', ['C-1']) + orders('nobody', ['C-2']) + orders('mill', ['C-3']),
    )
    expect(result).toMatchObject({ status: 'partial', documents: { forwarded: 1, rejected: 2 } })
    expect(result.problems[0].message.replace('DINER', 'NOBODY')).toBe(result.problems[1].message)
    expect(await mail(diner, 'document')).toEqual([])
    const answers = await acknowledgments(result)
    expect([answers['x12-ta1'].match(/R\*009/g).length, answers['x12-997'].match(/AK5\*R/g).length]).toEqual([
      2, 2,
    ])
  })

  test('an agreement that is not in force carries nothing', async () => {
    await context.db
      .update(agreements)
      .set({ status: 'suspended' })
      .where(eq(agreements.buyerId, kiosk.organizationId))
    expect(codesOf(await upload(kiosk, orders('mill', ['D-1'], { from: 'kiosk' })))).toEqual([
      'agreement_not_active',
    ])
    expect(await received(mill, 'D-1')).toEqual([])
  })

  test("damage anywhere, or another sender's name, forwards nothing", async () => {
    for (const bad of [orders('mill', ['E-2']).slice(0, -20), orders('mill', ['E-2'], { from: 'diner' })])
      expect(await upload(bakery, orders('mill', ['E-1']) + bad)).toMatchObject({
        status: 'rejected',
        documents: { forwarded: 0, rejected: 2 },
      })
    expect(await received(mill, 'E-')).toEqual([])
  })

  test('a draft of documents alone forwards only once it is submitted', async () => {
    const draft = await upload(bakery, orders('mill', ['F-1']), { draft: true })
    expect(draft).toMatchObject({
      status: 'draft',
      documents: { deliveries: [{ partnerName: 'Otter Flour Mill', type: '850', count: 1 }] },
    })
    await discardUpload(context, bakery, (await upload(bakery, orders('mill', ['F-2']), { draft: true })).id)
    expect(await received(mill, 'F-')).toEqual([])
    await submitUpload(context, bakery, draft.id)
    await network.work()
    expect((await getUpload(context, bakery, draft.id)).status).toBe('accepted')
    expect(await received(mill, 'F-')).toHaveLength(1)
  })
})

describe('answers', () => {
  test('a 997 is forwarded, and settles each set of its group', async () => {
    await upload(bakery, orders('mill', ['G-1', 'G-2', 'G-3'], { control: 501 }))
    const text = answer([
      'AK1*PO*000501',
      'AK2*850*1002',
      'AK3*BEG*2**8',
      'AK4*5**8*SECRET',
      'AK5*R*5',
      'AK9*P*3*3*2',
    ])
    expect(await upload(mill, text, { draft: true })).toMatchObject({ status: 'draft' })
    expect(await statuses('G-')).toEqual(Array(3).fill('unacknowledged'))
    expect(await upload(mill, text)).toMatchObject({ status: 'accepted', problems: [] })

    const [item] = await received(bakery, 'AK1*PO*000501')
    expect(item.text).toBe(text)
    expect(await listed(bakery, { search: 'G-' })).toMatchObject([
      { status: 'accepted' },
      { status: 'rejected', note: 'BEG05: Bad date (8)', itemId: item.id },
      { status: 'accepted' },
    ])
  })

  test.each([
    [
      'a 999',
      510,
      answer(['AK1*PO*510', 'AK2*850*1001', 'IK5*R*I5', 'AK9*R*1*1*0'], { type: '999' }),
      'rejected',
    ],
    ['a 997 with no AK2', 511, answer(['AK1*PO*511', 'AK9*E*1*1*1']), 'accepted'],
    [
      'a rejected group of sound sets',
      512,
      answer(['AK1*PO*512', 'AK2*850*1001', 'AK5*A', 'AK9*R*1*1*0*5']),
      'rejected',
    ],
    ['a partial 997 that names no set', 513, answer(['AK1*PO*513', 'AK9*P*2*2*1']), 'unacknowledged'],
    ['a TA1 that rejects', 514, ta1('000000514*270309*1000*R*025'), 'rejected'],
    ['a TA1 that accepts', 515, ta1('000000515*270309*1000*A*000'), 'unacknowledged'],
  ])('%s leaves it as it says', async (_, control, text, status) => {
    await upload(bakery, orders('mill', [`H-${control}`], { control }))
    expect(await upload(mill, text)).toMatchObject({ documents: { forwarded: 1 }, problems: [] })
    expect(await statuses(`H-${control}`)).toEqual([status])
  })

  test('only the receiver can answer, and only a test answers a test', async () => {
    await upload(bakery, orders('mill', ['J-1'], { control: 520, usage: 'T' }))
    expect(await received(mill, 'J-1')).toMatchObject([
      { title: 'Test: Purchase order (850) J-1 from Wren Bakery' },
    ])
    const body = ['AK1*PO*520', 'AK9*A*1*1*1']
    expect(codesOf(await upload(dairy, answer(body, { from: 'dairy', usage: 'T' })))).toEqual([
      'acknowledgment_unmatched',
    ])
    expect(codesOf(await upload(mill, answer(body)))).toEqual(['acknowledgment_unmatched'])
    expect(await statuses('J-1')).toEqual(['unacknowledged'])
    await upload(mill, answer(body, { usage: 'T' }))
    expect(await statuses('J-1')).toEqual(['accepted'])
  })

  test('under one control number, answers go to the deliveries in turn', async () => {
    for (const number of ['K-1', 'K-2']) await upload(bakery, orders('mill', [number], { control: 530 }))
    await upload(mill, answer(['AK1*PO*530', 'AK9*A*1*1*1']) + answer(['AK1*PO*530', 'AK9*R*1*1*0']))
    expect(await statuses('K-')).toEqual(['accepted', 'rejected'])
  })

  test.each(['remitbox', 'bakery'])('a 997 for remittance, addressed to %s, is only noted', async (to) => {
    const result = await upload(mill, answer(['AK1*RA*540', 'AK9*A*1*1*1'], { to }))
    expect([result.status, codesOf(result)]).toEqual(['accepted', ['acknowledgment_noted']])
    expect(await received(bakery, 'AK1*RA')).toEqual([])
  })
})

test('only its two parties see a document, and only its sender hears that it is overdue', async () => {
  const { id } = await upload(
    diner,
    orders('mill', ['L-1'], { from: 'diner' }) + orders('mill', ['L-T'], { from: 'diner', usage: 'T' }),
  )
  const [item] = await received(mill, 'L-1*')
  expect(await listed(mill, { search: 'L-1' })).toMatchObject([
    { direction: 'received', partner: { name: 'Finch Diner' }, uploadId: null, itemId: item.id },
  ])
  expect(await listed(mill, { upload: id })).toEqual([])
  expect(await listed(bakery, { search: 'finch' })).toEqual([])
  expect(await listed(diner, { status: 'overdue' })).toEqual([])

  clock.set('2027-03-12T15:00:00Z')
  expect(await listed(diner, { status: 'overdue', upload: id })).toMatchObject([
    { isOverdue: true },
    { isTest: true },
  ])
  expect(await countDocumentTrouble(context, diner)).toEqual({ overdue: 1, rejected: 0 })
  expect(await countDocumentTrouble(context, mill)).toEqual({ overdue: 0, rejected: 0 })
  clock.set('2027-04-12T15:00:00Z')
  expect(await countDocumentTrouble(context, diner)).toEqual({ overdue: 0, rejected: 0 })
})
