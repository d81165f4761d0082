import { expect, test } from 'vitest'
import { createNetwork } from '@/test/network'
import { listPartners } from './list-partners'

const { context, clock, actors, file, pay } = await createNetwork(({ organizations, agreements }) => {
  organizations[0].cutoffs = ['16:00']
  agreements.push({ buyer: 'mill', seller: 'bakery', mechanism: 'hybrid', vendorCode: 'BREAD' })
})
const list = async (actor, query?) => (await listPartners(context, actor, query)).data
const names = async (actor, query?) => (await list(actor, query)).map(({ name }) => name)

test('each side sees the agreement from where it stands, and no whole account number', async () => {
  const terms = { mechanism: 'hybrid', status: 'active', limitCents: 250_000 }
  const [ofDiner, ofMill] = [await list(actors.diner), await list(actors.mill, { search: 'finch' })]
  expect(ofDiner).toMatchObject([
    {
      ...terms,
      name: 'Otter Flour Mill',
      side: 'buyer',
      code: 'MILL-1',
      theirCode: 'FINCH',
      ownLastFour: '6644',
      theirLastFour: '9911',
    },
  ])
  expect(ofMill).toMatchObject([
    { ...terms, name: 'Finch Diner', side: 'seller', code: 'FINCH', ownLastFour: '9911' },
  ])
  for (const { account } of file.organizations.filter((one) => one.account))
    expect(JSON.stringify([ofDiner, ofMill])).not.toContain(account.number)
})

test("nobody sees another organization's agreements", async () => {
  expect(await names(actors.dairy)).toEqual(['Wren Bakery'])
  expect(await names(actors.dairy, { search: 'Otter' })).toEqual([])
  expect(await names(actors.summit)).toEqual([])
})

test('the filters narrow it, and a search is only text', async () => {
  expect(await names(actors.mill, { side: 'buyer' })).toEqual(['Wren Bakery'])
  expect(await names(actors.mill, { search: 'bread' })).toEqual(['Wren Bakery'])
  expect(await names(actors.mill, { search: '%\0' })).toEqual([])
  expect(await names(actors.mill, { status: 'ended' })).toEqual([])
})

test('pages run by name, and part two agreements with one partner without losing either', async () => {
  const first = await listPartners(context, actors.mill, { limit: 3 })
  const all = [...first.data, ...(await list(actors.mill, { after: first.next }))]
  expect(all.map(({ name }) => name)).toEqual(['Finch Diner', 'Plover Kiosk', 'Wren Bakery', 'Wren Bakery'])
  expect(new Set(all.map(({ agreementId }) => agreementId)).size).toBe(4)
})

test("the earliest date follows the originating bank's cutoff, and is the one that a payment gets", async () => {
  clock.set(new Date('2027-03-12T16:30:00-05:00'))
  expect(await list(actors.diner)).toMatchObject([{ earliestDate: '2027-03-16' }])
  expect(await list(actors.mill, { side: 'buyer' })).toMatchObject([{ earliestDate: '2027-03-15' }])
  expect(await pay(actors.diner, 'MILL-1', 'LATE', { A: 100 })).toMatchObject({ effectiveDate: '2027-03-16' })
})
