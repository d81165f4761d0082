import { beforeAll, expect, test } from 'vitest'
import { memberships, users } from '@/db/schema/identity'
import { inTransaction } from '@/lib/context'
import { disputeDeductions } from '@/lib/deductions/dispute-deductions'
import { listDeductions } from '@/lib/deductions/list-deductions'
import { removeMember } from '@/lib/identity/remove-member'
import { allocateLine } from '@/lib/receivables/decide-line'
import { voidReceipts } from '@/lib/receivables/move-receipts'
import { exportPaidAndNotPaid } from '@/lib/representatives/export-paid-and-not-paid'
import { followCustomer } from '@/lib/representatives/follow-customer'
import { listCustomersToFollow } from '@/lib/representatives/list-customers-to-follow'
import { listReportedInvoices, reportPaidAndNotPaid } from '@/lib/representatives/report-paid-and-not-paid'
import { allPages } from '@/db/paging'
import { booksOf } from '@/test/books'
import { createNetwork, textOf } from '@/test/network'
import { exportFigures } from './export-figures'
import { forecastCash } from './forecast-cash'
import { hasInvoices } from './has-invoices'
import { measureAgeing } from './measure-ageing'
import { measureMatchRate, percentAutomatic } from './measure-match-rate'
import { totalDeductions } from './total-deductions'

// Today is Tuesday 2027-03-09.
const network = await createNetwork()
const { context } = network
const { mill, dairy, bakery, diner, kiosk } = network.actors
const sales = { ...mill, id: 'usr_sales', name: 'Sales', role: 'viewer' }

beforeAll(async () => {
  const createdAt = context.clock.now()
  for (const { id, name, organizationId, role } of [mill, dairy, sales]) {
    await context.db.insert(users).values({ id, name, email: `${id}@example.test`, createdAt })
    await context.db.insert(memberships).values({ organizationId, userId: id, role, createdAt })
  }
  const books = booksOf(network, mill)
  await books.invoice('WREN', {
    'W-101': [10_000, 5],
    'W-202': [20_000, 5],
    'W-303': [30_000, -10],
    'W-404': [40_000, 10],
    'W-505': [50_000, 28],
    'W-606': [6_000, -70],
    'W-707': [7_000, -100],
    'CM-88': [-800, 0],
  })
  await books.invoice('FINCH', {
    F0: [1, 0],
    F1: [2, -1],
    F30: [4, -30],
    F31: [8, -31],
    F60: [16, -60],
    F61: [32, -61],
    F90: [64, -90],
    F91: [128, -91],
  })

  const damaged = {
    paidCents: 27_000,
    grossCents: 30_000,
    adjustments: [{ amountCents: -3_000, reason: '04' }],
  }
  await books.receive(bakery, 'CHECK-1', { 'W-101': 10_000, 'W-202': 18_000, 'W-303': damaged })
  await books.receive(bakery, 'OLD', { 'W-606': 6_000 }, { date: '2027-01-15' })
  const decided = await books.receive(diner, 'CHECK-2', { UNKNOWN: 999 })
  await books.receive(diner, 'CHECK-3', { NEITHER: 777, '': 555 })
  const bounced = await books.receive(bakery, 'BOUNCED', { 'W-505': 45_000 })
  await inTransaction(context, async (tx) => {
    await allocateLine(tx, mill, { receiptId: decided, position: 0 }, [{ invoiceId: null, amountCents: 999 }])
    await voidReceipts(tx, mill, [bounced])
  })
  const { data } = await listDeductions(context, mill, { kind: 'deduction' })
  await disputeDeductions(context, mill, { ids: [data[0].id], note: 'Signed for in good order.' })
  await network.pay(bakery, 'MILL-1', 'RUN-1', { 'W-404': 25_000 }, { date: '2027-03-12' })
})

test('cash expected counts an invoice only for what no payment covers', async () => {
  const { days, later, overdueCents } = await forecastCash(context, mill)
  expect(days).toHaveLength(28)
  expect(days.filter((day) => day.expectedCents + day.waitingCents + day.dueCents > 0)).toEqual([
    { date: '2027-03-09', expectedCents: 0, waitingCents: 0, dueCents: 1 },
    { date: '2027-03-12', expectedCents: 25_000, waitingCents: 0, dueCents: 0 },
    { date: '2027-03-14', expectedCents: 0, waitingCents: 0, dueCents: 2_000 },
    { date: '2027-03-19', expectedCents: 0, waitingCents: 0, dueCents: 15_000 },
  ])
  expect([later.dueCents, overdueCents]).toEqual([50_000, 3_000 + 7_000 + 254])
})

test('ageing puts each boundary day in one bucket, and keeps credit apart', async () => {
  const { total, customers } = await measureAgeing(context, mill)
  expect(customers).toMatchObject([
    { name: 'Wren Bakery', notDueCents: 92_000, upTo30Cents: 3_000, over90Cents: 7_000, creditCents: -800 },
    {
      name: 'Finch Diner',
      notDueCents: 1,
      upTo30Cents: 6,
      upTo60Cents: 24,
      upTo90Cents: 96,
      over90Cents: 128,
    },
  ])
  expect(total).toMatchObject({ openCents: 102_255, invoiceCount: 13 })
})

test('the match rate counts misses and money on its way, but not what came back', async () => {
  expect(await measureMatchRate(context, mill)).toEqual({
    payments: { automatic: 2, resolved: 1, waiting: 1 },
    lines: { automatic: 4, resolved: 1, waiting: 2 },
  })
  const january = await measureMatchRate(context, mill, { from: '2027-01-31', to: '2027-01-15' })
  expect(january.lines).toEqual({ automatic: 1, resolved: 0, waiting: 0 })
  expect(percentAutomatic({ automatic: 9_999, resolved: 0, waiting: 1 })).toBe(99.9)
})

test('deductions are totalled by reason and exported', async () => {
  expect(await textOf((await exportFigures(context, mill, { chart: 'deductions' })).content)).toBe(
    'Reason,Deductions,Open,Disputed,Accepted,Repaid,Amount\r\n' +
      '"Damaged, not accepted (04)",1,0.00,30.00,0.00,0.00,30.00\r\n' +
      'No reason given,1,20.00,0.00,0.00,0.00,20.00\r\n',
  )
  expect(await totalDeductions(context, mill, { to: '2027-03-08' })).toEqual([])
  await expect(exportFigures(context, mill, { chart: 'constructor' })).rejects.toMatchObject({
    kind: 'not_found',
  })
})

test.each([dairy, bakery])('$name sees none of the mill’s figures', async (other) => {
  const { days, later, overdueCents } = await forecastCash(context, other)
  expect([...days, later].some((day) => day.expectedCents || day.dueCents) || overdueCents).toBe(0)
  expect((await measureAgeing(context, other)).customers).toEqual([])
  expect(percentAutomatic((await measureMatchRate(context, other)).lines)).toBeNull()
  expect(await totalDeductions(context, other)).toEqual([])
  expect(await hasInvoices(context, other)).toBe(false)
})

test('a viewer follows a customer, and gets its invoices split into their parts', async () => {
  await followCustomer(context, sales, { customerId: bakery.organizationId })
  await followCustomer(context, sales, { customerId: bakery.organizationId })
  const { total, customers } = await reportPaidAndNotPaid(context, sales)
  expect(customers).toMatchObject([{ name: 'Wren Bakery', creditCents: -800 }])
  expect(total).toEqual({
    paidCents: 61_000,
    onItsWayCents: 25_000,
    openCents: 65_000,
    overdueCents: 7_000,
    shortPaidCents: 2_000,
    disputedCents: 3_000,
  })
  const rows = (await textOf((await exportPaidAndNotPaid(context, sales)).content)).trim().split('\r\n')
  expect(
    rows
      .slice(1)
      .map((row) => row.split(','))
      .map((cells) => `${cells[1]} ${cells[4]}`),
  ).toEqual([
    'W-707 Overdue',
    'W-606 Paid',
    'W-303 Disputed',
    'W-101 Paid',
    'W-202 Short-paid',
    'W-404 Open',
    'W-505 Open',
  ])
  const { data } = await listReportedInvoices(context, sales, { from: '2027-01-01', to: '2027-01-31' })
  expect(data.map(({ number }) => number)).toEqual(['W-707', 'W-303'])
})

test('an admin assigns customers, and the lists page across them', async () => {
  await followCustomer(context, mill, { memberId: sales.id, customerId: diner.organizationId })
  const numbers = []
  for await (const page of allPages(({ after }) =>
    listReportedInvoices(context, mill, { memberId: sales.id, after, limit: 3 }),
  ))
    numbers.push(...page.map(({ number }) => number))
  expect(numbers.join(' ')).toBe('F91 F90 F61 F60 F31 F30 F1 F0 W-707 W-606 W-303 W-101 W-202 W-404 W-505')

  await followCustomer(context, sales, { customerId: bakery.organizationId, follows: false })
  const first = await listCustomersToFollow(context, sales, { limit: 1 })
  const rest = await listCustomersToFollow(context, sales, { after: first.next })
  expect([...first.data, ...rest.data].map(({ code, isFollowed }) => [code, isFollowed])).toEqual([
    ['FINCH', true],
    ['PLOVER', false],
    ['WREN', false],
  ])
  expect((await reportPaidAndNotPaid(context, mill)).customers).toEqual([])
})

test('following stays within a role and an organization, and ends with the membership', async () => {
  const customerId = bakery.organizationId
  await expect(followCustomer(context, sales, { memberId: mill.id, customerId })).rejects.toMatchObject({
    kind: 'forbidden',
  })
  for (const attempt of [
    () => followCustomer(context, dairy, { memberId: sales.id, customerId }),
    () => followCustomer(context, dairy, { customerId: kiosk.organizationId }),
    () => reportPaidAndNotPaid(context, dairy, { memberId: sales.id }),
    () => exportPaidAndNotPaid(context, dairy, { memberId: sales.id }),
  ])
    await expect(attempt()).rejects.toMatchObject({ kind: 'not_found' })

  await followCustomer(context, dairy, { customerId })
  expect((await listReportedInvoices(context, dairy)).data).toEqual([])
  await removeMember(context, mill, sales.id)
  await expect(reportPaidAndNotPaid(context, mill, { memberId: sales.id })).rejects.toMatchObject({
    kind: 'not_found',
  })
})
