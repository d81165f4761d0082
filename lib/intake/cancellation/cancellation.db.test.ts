import { expect, test } from 'vitest'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { submitUpload } from '../decide-draft'
import { countCancellations } from './count-cancellations'

const { context, actors, pay, payment, upload, mail, work } = await createNetwork()
const { bakery, mill, diner } = actors
const request = (reference, { amount = '5', date = '20270310', scope = 'IND', more = [] } = {}) => [
  `PCR*${scope}*${amount}`,
  `TRN*2*${reference}`,
  `DTM*007*${date}`,
  ...more,
]
const file = (sets, { from = 'bakery', to = 'remitbox', usage = 'P' } = {}) =>
  interchange(from, to, sets, { type: '829', group: 'PY', usage })
const statusOf = async (reference) => (await payment(bakery, reference)).status
const errorsOf = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').map(({ code }) => code)
const answers = async () =>
  (await mail(bakery, 'acknowledgment', 'x12-824'))[0].text.match(/^(OTI\*T[AR]|TED\*\w+)/gm).join(' ')

test('an 829 cancels, tells the seller, and is a duplicate the second time', async () => {
  await pay(bakery, 'MILL-1', 'ONE', { A: 500 }, { date: '2027-03-13' })
  const sent = await upload(
    bakery,
    file([request('ONE', { date: '20270313' }), request('ONE', { date: '20270315' })]),
  )
  expect(sent).toMatchObject({ status: 'accepted', accepted: 1, duplicates: 1, acceptedCents: 0 })
  expect(await statusOf('ONE')).toBe('cancelled')
  expect(await answers()).toBe('OTI*TA OTI*TA TED*006')
  expect((await mail(bakery, 'acknowledgment', 'x12-997'))[0].text).toMatch(
    /AK1\*PY.*AK2\*829\*1001~\nAK5\*A/s,
  )
  expect((await mail(mill, 'notice'))[0].text).toContain('ONE')
  expect(await countCancellations(context, bakery, sent.id)).toEqual({
    total: 2,
    cancelled: 1,
    cancelledCents: 500,
    tests: 0,
    duplicates: 1,
  })
  expect((await countCancellations(context, mill, sent.id)).total).toBe(0)
  expect((await upload(bakery, file([request('ONE', { date: '20270315' })]))).status).toBe('duplicate')
})

test('a request that does not fit exactly, or is not the buyer’s, cancels nothing', async () => {
  await pay(bakery, 'MILL-1', 'TWO', { B: 500 })
  const wrong = await upload(
    bakery,
    file([
      request('NONE'),
      request('TWO', { amount: '4.99' }),
      request('TWO', { date: '20270311' }),
      request('TWO', { scope: 'CAN' }),
      request('TWO', { more: ['REF*IA*DAIRY-1'] }),
      request('TWO', { date: '20271345' }),
      ['PCR*IND*5', 'DTM*007*20270310'],
    ]),
  )
  expect(wrong).toMatchObject({ status: 'rejected', rejected: 7 })
  expect(errorsOf(wrong)).toEqual([
    'payment_not_found',
    'amount_mismatch',
    'date_mismatch',
    'unsupported_cancellation',
    'payment_not_found',
    'invalid_date',
    'segment_missing',
  ])
  expect(await answers()).toMatch(/^OTI\*TR TED\*833 OTI\*TR TED\*822 OTI\*TR TED\*011 OTI\*TR TED\*831/)
  expect(errorsOf(await upload(diner, file([request('TWO')], { from: 'diner' })))).toEqual([
    'payment_not_found',
  ])
  expect(errorsOf(await upload(mill, file([request('TWO')], { from: 'mill' })))).toEqual(['not_your_side'])
  expect(await statusOf('TWO')).toBe('scheduled')
})

test('a test, a preview and a damaged file cancel nothing', async () => {
  const notices = (await mail(mill, 'notice')).length
  expect(await upload(bakery, file([request('TWO')], { usage: 'T' }))).toMatchObject({ accepted: 1 })
  const damaged = await upload(bakery, file([request('TWO')]).replace('GE*1', 'GE*2'))
  expect(damaged.status).toBe('rejected')
  expect(await countCancellations(context, bakery, damaged.id)).toMatchObject({ total: 1, cancelled: 0 })
  const draft = await upload(bakery, file([request('TWO')]), { draft: true })
  expect(draft).toMatchObject({ status: 'draft', accepted: 1 })
  expect(await statusOf('TWO')).toBe('scheduled')
  expect(await mail(mill, 'notice')).toHaveLength(notices)

  await submitUpload(context, bakery, draft.id)
  await work()
  expect(await statusOf('TWO')).toBe('cancelled')
})

test('twins are refused by name until the partner is given, and a repeat never reaches the other', async () => {
  await pay(bakery, 'MILL-1', 'TWIN', { C: 500 })
  await pay(bakery, 'DAIRY-1', 'TWIN', { D: 500 })
  const { problems } = await upload(bakery, file([request('TWIN')]))
  expect(problems).toMatchObject([
    { code: 'ambiguous_payment', message: expect.stringMatching(/Otter Flour Mill.*Heron Dairy/) },
  ])
  expect((await upload(bakery, file([request('TWIN', { more: ['REF*IA*dairy-1'] })]))).accepted).toBe(1)
  expect((await upload(bakery, file([request('TWIN')], { to: 'dairy' }))).status).toBe('duplicate')
  expect(errorsOf(await upload(bakery, file([request('TWIN')])))).toEqual(['ambiguous_payment'])
  expect((await payment(mill, 'TWIN')).status).toBe('scheduled')
})

test('an 829 can follow its 820 in one file, in a test and a preview too', async () => {
  const both = (usage) =>
    interchange('bakery', 'mill', [order820('bakery', 'mill', 'BRIEF', { E: 500 })], { usage }) +
    file([request('BRIEF')], { usage })
  expect(await upload(bakery, both('T'))).toMatchObject({ accepted: 2, rejected: 0 })
  expect(await upload(bakery, both('P'), { draft: true })).toMatchObject({ accepted: 2, rejected: 0 })
  expect(await upload(bakery, both('P'))).toMatchObject({ accepted: 2, rejected: 0 })
  expect(await statusOf('BRIEF')).toBe('cancelled')
  expect((await mail(mill, 'remittance')).map(({ text }) => text).join('')).not.toContain('BRIEF')
})

test('it is too late once the payment is filed', async () => {
  await pay(bakery, 'MILL-1', 'GONE', { F: 500 })
  await runCutoff(context, actors.summit)
  expect(errorsOf(await upload(bakery, file([request('GONE')])))).toEqual(['too_late_to_cancel'])
  expect(await answers()).toBe('OTI*TR TED*814')
  expect(await statusOf('GONE')).toBe('filed')
})
