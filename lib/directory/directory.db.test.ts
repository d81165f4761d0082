import { expect, test } from 'vitest'
import { allPages } from '@/db/paging'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { describePayment } from '@/lib/payments/describe-payment'
import { fedAchLine, inventedRouting } from '@/test/fedach'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { checkRouting } from './check-routing'
import { listDirectory } from './list-directory'
import { findFedAchLoad, loadFedAch } from './load-fedach'
import { forgetBank, recordBank } from './record-bank'

const { context, actors, pay, mail } = await createNetwork()
const operator = { kind: 'operator', id: 'usr_operator', name: 'Olive' }
const load = (lines) =>
  loadFedAch(context, operator, { name: 'list.txt', content: [Buffer.from(lines.join('\r\n'))] })
const codeFor = async (number) => (await checkRouting(context, number)).problem?.code
const [old, successor, stranger] = [1, 2, 900_000].map(inventedRouting)

test('with no FedACH file, only the check digit is tested', async () => {
  expect(await codeFor('990000019')).toBe('invalid_routing_number')
  expect(await checkRouting(context, stranger)).toEqual({})
  expect(await checkRouting(context, ROUTING.summit)).toEqual({ bankName: 'Summit Bank' })
})

test('the cutoff sends CTX to a bank off the network only while the operator says so', async () => {
  async function classOfNextEntry(reference) {
    await pay(actors.kiosk, 'MILL-1', reference, { [`${reference}-1`]: 100, [`${reference}-2`]: 200 })
    await runCutoff(context, actors.summit)
    const [file] = await mail(actors.summit, 'bank_file')
    return file.text.split('\n')[1].slice(50, 53)
  }
  expect(await classOfNextEntry('A')).toBe('CCD')
  await recordBank(context, operator, { routingNumber: ROUTING.outside, formats: ['CTX', 'CCD+'] })
  expect(await classOfNextEntry('B')).toBe('CTX')
  await forgetBank(context, operator, { routingNumber: ROUTING.outside })
  expect(await classOfNextEntry('C')).toBe('CCD')
})

test('a bank on the network speaks for itself, and a record needs a format', async () => {
  await expect(
    recordBank(context, operator, { routingNumber: ROUTING.cove, formats: ['CTX'] }),
  ).rejects.toMatchObject({ code: 'bank_on_network' })
  await expect(recordBank(context, operator, { routingNumber: stranger, formats: [] })).rejects.toMatchObject(
    { problems: [{ location: 'formats' }] },
  )
})

test('a file of the real size gives names, and catches unlisted and replaced numbers', async () => {
  const filler = Array.from({ length: 18_000 }, (_, i) => fedAchLine(inventedRouting(10 + i), `BANK ${i}`))
  await load([
    fedAchLine(old, 'OLD BANK', { replacedBy: successor }),
    fedAchLine(successor, 'NEW BANK'),
    fedAchLine(ROUTING.outside, 'OUTER BANKS TRUST', { city: 'DUNE' }),
    fedAchLine(ROUTING.summit, 'SUMMIT BK NA'),
    ...filler,
  ])
  expect((await checkRouting(context, old)).problem.message).toContain(`replaced by ${successor}`)
  expect(await checkRouting(context, successor)).toEqual({ bankName: 'NEW BANK' })
  expect(await codeFor(stranger)).toBe('routing_number_unlisted')
  expect(await checkRouting(context, ROUTING.valley)).toEqual({ bankName: 'Valley Savings' })

  const { id } = await pay(actors.kiosk, 'MILL-1', 'D', { D: 100 })
  expect((await describePayment(context, actors.kiosk, id)).accounts).toMatchObject({
    buyer: { bankName: 'OUTER BANKS TRUST' },
    seller: { bankName: 'Summit Bank' },
  })
  expect(await loadAccounts(context, actors.kiosk.organizationId)).toMatchObject([
    { bankName: 'OUTER BANKS TRUST', bank: null },
  ])
  expect((await listDirectory(context, operator, { search: 'dune' })).data).toMatchObject([
    { routingNumber: ROUTING.outside, source: 'fedach', formats: null },
  ])
})

test("a bad file changes nothing, and a good one replaces the list but not the operator's records", async () => {
  await recordBank(context, operator, {
    routingNumber: ROUTING.outside,
    name: 'Outer Banks',
    formats: ['CTX'],
  })
  await expect(load([fedAchLine(stranger, 'FINE'), 'cut short'])).rejects.toMatchObject({
    problems: [{ location: 'line 2' }],
  })
  expect(await findFedAchLoad(context, operator)).toMatchObject({ bankCount: 18_004, loadedBy: 'Olive' })

  await load([fedAchLine(stranger, 'FINE')])
  expect(await codeFor(successor)).toBe('routing_number_unlisted')
  expect(await checkRouting(context, ROUTING.outside)).toEqual({ bankName: 'Outer Banks' })
  const listed = []
  for await (const banks of allPages((page) => listDirectory(context, operator, { ...page, limit: 2 })))
    listed.push(...banks.map(({ name, source, formats }) => [name, source, formats?.join(' ')]))
  expect(listed).toEqual([
    ['Summit Bank', 'network', 'CCD CCD+ CTX'],
    ['Valley Savings', 'network', 'CCD CCD+ CTX'],
    ['Cove Credit Union', 'network', 'CCD CCD+'],
    ['Outer Banks', 'operator', 'CTX'],
    ['FINE', 'fedach', undefined],
  ])
})
