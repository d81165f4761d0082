import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { uploads } from '@/db/schema/intake'
import { blobChunks } from '@/db/schema/storage'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { networkFile } from '@/test/network-file'
import { interchange, order820 } from '@/test/orders-820'
import { dropFile, eraseDroppedFile } from './drop-file'
import { eraseExpiredInspections } from './erase-expired'
import { runNextCheck } from './file-checks'
import { findFile } from './find-file'
import { openInspection } from './open-inspection'

const net = await createNetwork()
const { context } = net
const { bakery, mill, summit, valley } = net.actors
const ACCOUNTS = networkFile().organizations.flatMap(({ account }) => account?.number ?? [])
const NOT_FOUND = { kind: 'not_found' }
const asViewer = (actor) => ({ ...actor, role: 'viewer' })
const open = (actor, source, id, at?) => openInspection(context, actor, { source, id, at })
const fileOf = (...sets) => interchange('bakery', 'mill', sets)
const drop = (actor, content = fileOf(order820('bakery', 'mill', 'DROP', { A: 100 }))) =>
  dropFile(context, actor, { name: 'look.edi', content: [content] })

function expectNoAccount(view) {
  expect(view.window.records.some(({ text }) => text.includes('•'))).toBe(true)
  for (const account of ACCOUNTS) expect(JSON.stringify(view)).not.toContain(account)
}

test("an upload opens for its own organization alone, with admission's problems", async () => {
  const payeeAccount = { routingNumber: '123456780', number: '5550001234' }
  const order = order820('bakery', 'mill', 'WRONG', { A: 100 }, { payeeAccount })
  const { id } = await net.upload(bakery, fileOf([...order, 'NTE**Pay to 5550001234']))
  const view = await open(bakery, 'uploads', id)
  expect(view.problems).toContainEqual(
    expect.objectContaining({ severity: 'error', location: 'segment 4, BPR15' }),
  )
  expectNoAccount(view)
  expect(JSON.stringify(view)).toContain('Pay to 5550001234')
  expect(JSON.stringify(await open(asViewer(bakery), 'uploads', id))).not.toContain('5550001234')
  for (const other of [mill, summit])
    await expect(open(other, 'uploads', id)).rejects.toMatchObject(NOT_FOUND)
  await expect(open(bakery, 'constructor', id)).rejects.toMatchObject(NOT_FOUND)
})

test("a bank file is masked for its bank, and missing for the bank's viewer and for others", async () => {
  await net.pay(bakery, 'MILL-1', 'BANKED', { A: 900, B: 100 })
  const [{ id }] = await runCutoff(context, summit)
  const view = await open(summit, 'mailbox', id)
  expect(view.check.summary).toMatchObject({ format: 'nacha', debitCents: 1000 })
  expectNoAccount(view)
  for (const other of [asViewer(summit), valley, mill])
    await expect(open(other, 'mailbox', id)).rejects.toMatchObject(NOT_FOUND)
})

test('a large file shows its start at once, and is checked once, by the worker', async () => {
  const sets = Array.from({ length: 7000 }, (_, index) =>
    order820('bakery', 'mill', `BIG${index}`, { A: 100 }),
  )
  const id = await drop(bakery, fileOf(...sets))
  const first = await open(bakery, 'dropped', id)
  expect([first.check.status, first.window.records.length]).toEqual(['running', 100])
  expect((await open(bakery, 'dropped', id, '56000')).window).toBeUndefined()
  expect(await runNextCheck(context)).toBe(true)

  const { check, window } = await open(bakery, 'dropped', id, '999999')
  expect(check).toMatchObject({
    recordCount: 56_004,
    summary: { tallies: [{ count: 7000, amountCents: 700_000 }] },
  })
  expect(window.records.at(-1)).toMatchObject({ number: 56_004, name: 'Interchange trailer' })
  expect(await runNextCheck(context)).toBe(false)
})

test("a dropped file is its sender's alone, submits nothing, and is erased", async () => {
  const viewer = asViewer(mill)
  const chunksOf = async (id) => {
    const { blobId } = await findFile(context, viewer, 'dropped', id)
    return () => context.db.$count(blobChunks, eq(blobChunks.blobId, blobId))
  }
  const [early, kept] = [await drop(viewer), await drop(viewer)]
  const [earlyChunks, keptChunks] = [await chunksOf(early), await chunksOf(kept)]
  expect(await context.db.$count(uploads, eq(uploads.organizationId, mill.organizationId))).toBe(0)
  for (const other of [{ ...mill, id: 'a colleague' }, bakery]) {
    await expect(open(other, 'dropped', kept)).rejects.toMatchObject(NOT_FOUND)
    await expect(eraseDroppedFile(context, other, kept)).rejects.toMatchObject(NOT_FOUND)
  }
  await eraseDroppedFile(context, viewer, early)
  await eraseExpiredInspections(context)
  expect([await earlyChunks(), await keptChunks()]).toEqual([0, 1])

  const later = { ...context, clock: { now: () => new Date(context.clock.now().getTime() + 23 * 3_600_000) } }
  await expect(findFile(later, viewer, 'dropped', kept)).rejects.toMatchObject(NOT_FOUND)
  await eraseExpiredInspections(later)
  expect(await keptChunks()).toBe(0)
})

test('a sixth dropped file erases the first', async () => {
  const ids = []
  while (ids.length < 6) ids.push(await drop(valley))
  await expect(open(valley, 'dropped', ids[0])).rejects.toMatchObject(NOT_FOUND)
  expectNoAccount(await open(valley, 'dropped', ids[1]))
})
