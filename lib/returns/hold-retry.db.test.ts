import { expect, it } from 'vitest'
import { originators } from '@/db/schema/banks'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { approvePayments } from '@/lib/payments/approve-payments'
import { clearPrenoteHolds } from '@/lib/prenotes/clear-prenote-holds'
import { fileAndConfirm } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { keyReport } from './key-report'
import { retryPayment } from './retry-payment'

const net = await createNetwork()
const { context } = net
const { summit, mill, bakery } = net.actors
const nextRows = async () => (await fileAndConfirm(context, summit)).rows

async function returned(reference) {
  const { id } = await net.pay(bakery, 'MILL-1', reference, { [reference]: 600 })
  const [entry] = (await fileAndConfirm(context, summit)).entries
  await keyReport(context, summit, { kind: 'return', entry: entry.identification, code: 'R01' })
  return id
}

it('a retry that its day has no room for waits for the bank', async () => {
  await context.db.update(originators).set({ dailyLimitCents: 1000 })
  const id = await returned('SHORT')
  await net.pay(bakery, 'MILL-1', 'OTHER', { OTHER: 500 })
  await retryPayment(context, mill, id)
  expect(await nextRows()).toEqual([['PAYMENT', '27', 500]])
  await approvePayments(context, summit, [id])
  expect(await nextRows()).toEqual([['RETRY PYMT', '27', 600]])
  await context.db.update(originators).set({ dailyLimitCents: null })
})

it('a retry waits for the prenote of an account that has not been tested', async () => {
  const id = await returned('MOVED')
  net.file.organizations.find(({ key }) => key === 'bakery').account.number = '4400110055'
  net.file.agreements[0].requiresPrenote = true
  await provisionNetwork(context, net.file)
  await retryPayment(context, mill, id)
  expect(await nextRows()).toEqual([['PRENOTE', '28', 0]])
  net.clock.set('2027-03-15T15:00:00Z')
  await clearPrenoteHolds(context)
  expect(await nextRows()).toEqual([['RETRY PYMT', '27', 600]])
})
