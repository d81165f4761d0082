import { expect, it, vi } from 'vitest'
import { fromEastern } from '@/lib/core/dates'
import { FILE_ID_MODIFIERS } from '@/lib/formats/nacha/layouts'
import { submitPayment } from '@/lib/intake/submit-payment'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { changeBankProfile } from '@/lib/partners/change-bank-profile'
import { getBankProfile } from '@/lib/partners/get-bank-profile'
import { describePayment } from '@/lib/payments/describe-payment'
import { startRecurringJobs } from '@/lib/runtime/worker/recurring-jobs'
import { createNetwork, paymentOf } from '@/test/network'
import { listBankAlerts, listTroubledBanks } from './list-bank-alerts'
import { listFiles } from './list-files'
import { runCutoff } from './run-cutoff'
import { runTimedCutoffs } from './run-timed-cutoffs'
import { summarizeDue } from './summarize-due'
import { alertUncollectedFiles, findUncollectedFile } from './uncollected-files'

const OPERATOR = { kind: 'operator', id: 'usr_operator', name: 'Operator' } as const

// One story, told in order. Wren Bakery pays the mill through Summit, and the dairy through Valley.
const net = await createNetwork((file) => {
  Object.assign(file.organizations[0], { cutoffs: ['16:00'], sameDayWindows: ['14:00'] })
  Object.assign(file.organizations[1], { cutoffs: ['16:00'] })
  file.agreements[1].mechanism = 'credit'
})
const { context, clock, actors } = net
const { summit, bakery } = actors

let serial = 0
const pay = (seller = 'MILL-1') => net.pay(bakery, seller, `P${++serial}`, { [`I${serial}`]: 100 })
const reload = ({ id }) => describePayment(context, bakery, id)
const moveTo = (day, time) => clock.set(fromEastern(`2027-03-${day}`, time))
const fileCount = async () => (await listFiles(context, summit, { limit: 100 })).data.length
const noticesLike = async (title) =>
  (await net.mail(summit, 'notice')).filter((item) => title.test(item.title))

async function tick(on = context) {
  const faults = []
  await runTimedCutoffs(on, (fault) => faults.push(fault))
  return faults
}

it('files at the time that both pages promise, once, however many workers run', async () => {
  const payment = await pay()
  expect((await reload(payment)).filing).toEqual({ date: '2027-03-09', time: '16:00' })
  clock.set((await summarizeDue(context, summit)).nextCutoff)
  clock.advance(-1)
  await tick()
  expect(await fileCount()).toBe(0)

  clock.advance(20_000)
  const late = await pay()
  expect(await Promise.all([tick(), tick(), tick()])).toEqual([[], [], []])
  expect(await fileCount()).toBe(1)
  expect(await reload(payment)).toMatchObject({ status: 'filed', effectiveDate: '2027-03-10' })
  expect(await reload(late)).toMatchObject({
    status: 'scheduled',
    filing: { date: '2027-03-10', time: '16:00' },
  })
})

it('raises one alert for a file that nobody collects, until it is confirmed', async () => {
  const { settlementId } = await reload(await net.payment(bakery, 'P1'))
  moveTo('09', '17:59')
  await alertUncollectedFiles(context)
  expect(await findUncollectedFile(context, settlementId)).toBeUndefined()

  moveTo('09', '18:01')
  await Promise.all([alertUncollectedFiles(context), alertUncollectedFiles(context)])
  expect(await noticesLike(/not been collected/)).toHaveLength(1)
  const file = await findUncollectedFile(context, settlementId)
  expect((await listBankAlerts(context, summit)).uncollected).toMatchObject([{ id: file.id, isStale: false }])
  expect((await listBankAlerts(context, actors.valley)).uncollected).toEqual([])
  expect(await listTroubledBanks(context, OPERATOR)).toEqual([
    {
      id: summit.organizationId,
      name: 'Summit Bank',
      uncollectedCount: 1,
      oldestMadeAt: file.createdAt,
      hasFailedRun: false,
    },
  ])

  moveTo('10', '08:00')
  expect((await listBankAlerts(context, summit)).uncollected).toMatchObject([{ isStale: true }])
  await confirmItem(context, summit, file.itemId)
  expect(await listTroubledBanks(context, OPERATOR)).toEqual([])
})

it('catches up on days of downtime with one file, and no stale date', async () => {
  const sameDay = paymentOf('MILL-1', 'MISSED', { M: 100 }, { sameDay: true })
  await submitPayment(context, bakery, sameDay, { channel: 'api' })
  moveTo('15', '08:00')
  expect(await tick()).toEqual([])
  expect(await fileCount()).toBe(2)
  for (const reference of ['P2', 'MISSED'])
    expect(await net.payment(bakery, reference)).toMatchObject({
      status: 'filed',
      effectiveDate: '2027-03-16',
    })
})

it('files only Same Day payments at a window, and a new time does not fire backwards', async () => {
  moveTo('15', '13:00')
  const usual = await pay()
  await submitPayment(context, bakery, paymentOf('MILL-1', 'TODAY', { T: 100 }, { sameDay: true }), {
    channel: 'api',
  })
  await changeBankProfile(context, summit, {
    cutoffs: ['16:00', '12:00'],
    sameDayWindows: ['11:00', '14:00'],
  })
  await tick()
  expect(await fileCount()).toBe(2)
  expect(await summarizeDue(context, summit)).toMatchObject({
    sameDayCount: 1,
    now: { rows: [{ effectiveDate: '2027-03-15' }, { effectiveDate: '2027-03-16' }] },
  })

  moveTo('15', '14:03')
  await tick()
  expect(await net.payment(bakery, 'TODAY')).toMatchObject({ status: 'filed', effectiveDate: '2027-03-15' })
  expect((await reload(usual)).status).toBe('scheduled')
})

it('keeps the text of a fault from the bank, and recovers', async () => {
  moveTo('15', '16:00')
  let seals = 0
  const seal = (...input) => (++seals === 1 ? expect.unreachable('disk full') : context.vault.seal(...input))
  expect(await tick({ ...context, vault: { ...context.vault, seal } })).toHaveLength(1)
  const { failures } = await listBankAlerts(context, summit)
  expect(failures).toMatchObject([{ code: 'fault', message: expect.not.stringContaining('disk') }])
  clock.set(failures[0].retryAt)
  await tick()
  expect(await net.payment(bakery, 'P3')).toMatchObject({ status: 'filed', effectiveDate: '2027-03-16' })
  expect((await listBankAlerts(context, summit)).failures).toEqual([])
})

it(
  'stops one bank at its 37th file, tells it once, and goes on with the others',
  { timeout: 120_000 },
  async () => {
    moveTo('16', '09:00')
    for (let made = 0; made < FILE_ID_MODIFIERS.length; made++) {
      await pay()
      await runCutoff(context, summit)
    }
    const [stuck, other] = [await pay(), await pay('DAIRY-1')]
    const attemptsAt = async (time) => {
      moveTo('16', time)
      expect(await Promise.all([tick(), tick()])).toEqual([[], []])
      return (await listBankAlerts(context, summit)).failures.map(
        ({ code, attempts }) => `${code} ${attempts}`,
      )
    }
    expect(await attemptsAt('16:00')).toEqual(['too_many_files 1'])
    expect(await attemptsAt('16:01')).toEqual(['too_many_files 1'])
    expect(await attemptsAt('16:02')).toEqual(['too_many_files 2'])
    expect((await reload(other)).status).toBe('filed')
    expect((await noticesLike(/made no file/)).filter(({ text }) => text.includes('36'))).toHaveLength(1)

    moveTo('17', '00:01')
    await tick()
    expect(await reload(stuck)).toMatchObject({ status: 'filed', effectiveDate: '2027-03-18' })
  },
)

it('is run by the real job queue', { timeout: 60_000 }, async () => {
  const payment = await pay()
  moveTo('17', '12:00')
  const jobs = await startRecurringJobs(context, net.url)
  try {
    await vi.waitFor(async () => expect((await reload(payment)).status).toBe('filed'), {
      timeout: 40_000,
      interval: 200,
    })
  } finally {
    await jobs.stop()
  }
})

it("keeps a profile as typed, and lets only the bank's admin change it", async () => {
  await changeBankProfile(context, summit, { immediateOrigin: ' 12345678 ', debitListFormat: 'csv' })
  expect(await getBankProfile(context, summit)).toMatchObject({
    immediateOrigin: ' 12345678 ',
    debitListFormat: 'csv',
    cutoffs: ['12:00', '16:00'],
  })
  const wrong = {
    formats: [],
    sameDayWindows: ['16:46'],
    immediateOrigin: '123456789',
    immediateDestination: ' '.repeat(10),
    fileNamePattern: 'a.ach',
  }
  await expect(changeBankProfile(context, summit, wrong)).rejects.toMatchObject({
    problems: Object.keys(wrong).map((location) => ({ location })),
  })
  for (const actor of [bakery, { ...summit, role: 'clerk' as const }])
    await expect(changeBankProfile(context, actor, {})).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(getBankProfile(context, bakery)).rejects.toMatchObject({ kind: 'not_found' })
})
