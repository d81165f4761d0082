import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { allPages } from '@/db/paging'
import { LIMITS } from '@/lib/core/limits'
import { refuseFile } from '@/lib/origination/refuse-file'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { unzip } from '@/test/zip'
import { confirmItems } from './confirm-items'
import { downloadItems } from './download-items'
import { listItems } from './list-items'
import { listPickUpHistory } from './list-pick-up-history'
import { planPickUp } from './plan-pick-up'

const net = await createNetwork()
const { context, pay } = net
const { bakery, diner, mill, dairy, summit } = net.actors
const list = async (actor, filter = {}) => (await listItems(context, actor, filter)).data
const zip = async (actor, input) => unzip(await buffer((await downloadItems(context, actor, input)).content))
const statuses = async (actor) => (await list(actor)).map(({ status }) => status)

await pay(bakery, 'MILL-1', 'ONE', { 1: 100 })
await pay(diner, 'MILL-1', 'TWO', { 2: 200 })
await pay(bakery, 'DAIRY-1', 'THEIRS', { 3: 300 })
const items = await list(mill)
const ids = items.map(({ id }) => id)

test('filters by partner and by Eastern day', async () => {
  expect(await list(mill, { partner: diner.organizationId })).toMatchObject([{ amountCents: 200 }])
  expect(await list(dairy, { partner: diner.organizationId })).toEqual([])
  expect(await list(mill, { from: '2027-03-09', to: '2027-03-09' })).toHaveLength(2)
  expect(await list(mill, { from: '2027-03-10' })).toEqual([])
  expect(await list(mill, { to: '2027-03-08' })).toEqual([])
  await expect(list(mill, { to: '2027-02-30' })).rejects.toMatchObject({ kind: 'invalid' })
})

test("another's item, too many items or the wrong role changes nothing", async () => {
  const mixed = { ids: [...ids, (await list(dairy))[0].id] }
  for (const act of [downloadItems, confirmItems]) {
    await expect(act(context, mill, mixed)).rejects.toMatchObject({ kind: 'not_found' })
    await expect(
      act(context, mill, { ids: Array(LIMITS.itemsPerPickUp + 1).fill(ids[0]) }),
    ).rejects.toMatchObject({ kind: 'invalid' })
  }
  await expect(confirmItems(context, { ...mill, role: 'viewer' }, { ids })).rejects.toMatchObject({
    kind: 'forbidden',
  })
  expect((await planPickUp(context, dairy, { act: 'download', selection: { ids } })).ids).toEqual([])
  expect(await statuses(mill)).toEqual(['new', 'new'])
})

test('a zip holds the delivered bytes, and each pick-up is in the history once', async () => {
  await zip({ ...mill, role: 'viewer', name: 'Vic' }, { ids })
  expect(await statuses(mill)).toEqual(['new', 'new'])
  const files = await zip(mill, { ids })
  expect(await statuses(mill)).toEqual(['downloaded', 'downloaded'])

  await Promise.all([
    confirmItems(context, mill, { ids }),
    confirmItems(context, mill, { ids: ids.toReversed() }),
  ])
  expect(await statuses(mill)).toEqual(['confirmed', 'confirmed'])
  expect(await planPickUp(context, mill, { act: 'confirm', selection: { filter: {} } })).toMatchObject({
    ids: [],
    confirmedCount: 2,
    beyondCount: 0,
  })

  const acts = []
  for await (const page of allPages(({ after }) => listPickUpHistory(context, mill, { after, limit: 4 })))
    acts.push(...page.map(({ act }) => act))
  expect(acts).toEqual([...Array(2).fill('confirmed'), ...Array(4).fill('downloaded')])
  expect((await listPickUpHistory(context, mill, { search: 'vic', act: 'downloaded' })).data).toMatchObject(
    Array(2).fill({ actorName: 'Vic', format: 'x12-820' }),
  )
  expect((await listPickUpHistory(context, dairy)).data).toEqual([])
  expect(files).toEqual(Object.fromEntries((await net.mail(mill)).map(({ name, text }) => [name, text])))
})

test('a bank file that was taken warns first, and a refused one is left out', async () => {
  const [kept] = await runCutoff(context, summit)
  await pay(bakery, 'MILL-1', 'THREE', { 4: 400 })
  const [refused] = await runCutoff(context, summit)
  const both = { ids: [kept.id, refused.id] }
  await refuseFile(context, summit, refused.id, { reason: 'Wrong day', neverReachedNetwork: true })

  const race = await Promise.allSettled([zip(summit, both), zip(summit, both)])
  expect(race.map((one) => one.reason?.code ?? Object.keys(one.value).join()).sort()).toEqual(
    [kept.name, 'already_picked_up'].sort(),
  )
  expect(await planPickUp(context, summit, { act: 'download', selection: both })).toMatchObject({
    ids: [kept.id],
    refusedCount: 1,
    bankFiles: [{ entryCount: 3, debitCents: 600, creditCents: 0, lastPickUp: { actorName: summit.name } }],
  })
  expect(Object.keys(await zip(summit, { ...both, again: both.ids }))).toEqual([kept.name])
  await expect(zip({ ...summit, role: 'viewer' }, both)).rejects.toMatchObject({ kind: 'not_found' })
  expect((await listPickUpHistory(context, { ...summit, role: 'viewer' })).data).toEqual([])

  expect(await confirmItems(context, summit, both)).toEqual({ confirmedCount: 1, refusedCount: 1 })
  expect((await net.payment(mill, 'ONE')).status).toBe('sent')
  expect((await net.payment(mill, 'THREE')).status).toBe('scheduled')
})
