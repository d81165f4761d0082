import { desc } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { eventBatches } from '@/db/schema/events'
import { uploads } from '@/db/schema/intake'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import { listDeductions } from '@/lib/deductions/list-deductions'
import { explainLine } from '@/lib/exceptions/explain-line'
import { listLines } from '@/lib/exceptions/list-lines'
import { loadViewer } from '@/lib/identity/load-viewer'
import { actorOf } from '@/lib/identity/viewer'
import { getUpload } from '@/lib/intake/get-upload'
import { processNextUpload } from '@/lib/intake/process-next-upload'
import { receiveUpload } from '@/lib/intake/receive-upload'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createTestContext } from '@/test/database'
import { makeSample820 } from './make-sample-820'
import { PERSONA_KEYS } from './personas'
import { seedDemo } from './seed-demo'
import { signInAsPersona } from './sign-in-as-persona'

const { context, clock } = await createTestContext()
const viewerOf = async (persona) => loadViewer(context, await signInAsPersona(context, { persona }))

test('an interrupted seeding leaves nothing, and then it seeds once', { timeout: 120_000 }, async () => {
  let sealed = 0
  const seal = (plaintext, place) =>
    ++sealed > 20 ? expect.unreachable('interrupted') : context.vault.seal(plaintext, place)
  await expect(seedDemo({ ...context, vault: { ...context.vault, seal } })).rejects.toThrow('interrupted')
  expect(await context.db.$count(parties)).toBe(0)

  await Promise.all([seedDemo(context), seedDemo(context)])
  expect(await context.db.$count(parties)).toBe(10)

  const made = await context.db.select().from(payments)
  expect(new Set(made.map(({ status }) => status))).toEqual(
    new Set(['settled', 'sent', 'scheduled', 'pending', 'cancelled', 'reversed', 'returned', 'advised']),
  )
  expect(made.flatMap(({ pendingReason }) => pendingReason ?? []).sort()).toEqual(['approval', 'release'])
  expect(new Set(made.map(({ mechanism }) => mechanism))).toEqual(new Set(MECHANISM_NAMES))
  const unaccepted = (await context.db.select().from(uploads)).filter(({ status }) => status !== 'accepted')
  expect(unaccepted.map(({ format, status, rejected }) => [format, status, rejected]).sort()).toEqual([
    ['nacha', 'rejected', 1],
    ['x12', 'rejected', 2],
  ])
  const [latest] = await context.db
    .select()
    .from(eventBatches)
    .orderBy(desc(eventBatches.occurredAt))
    .limit(1)
  expect(latest.occurredAt.getTime()).toBeLessThanOrEqual(clock.now().getTime())
})

test('the seller has an exception and a deduction of each kind', async () => {
  const seller = actorOf(await viewerOf('seller'))
  const lines = (await listLines(context, seller)).data
  const reasons = lines.map((line) => line.suggestion?.reason ?? explainLine(line)).join(' ')
  for (const words of [
    'typing slip',
    'more than is open',
    'add up to',
    'No open invoice',
    'payer is not known',
  ])
    expect(reasons).toContain(words)
  const deductions = (await listDeductions(context, seller)).data
  expect(new Set(deductions.map(({ kind }) => kind)).size).toBe(3)
  expect(deductions.map(({ status }) => status)).toEqual(
    expect.arrayContaining(['open', 'accepted', 'disputed']),
  )
})

test('each persona signs in, and nobody else does', async () => {
  const viewers = await Promise.all(PERSONA_KEYS.map(viewerOf))
  expect(viewers.map(({ organization }) => organization?.role)).toEqual([
    'clerk',
    'admin',
    'admin',
    'approver',
    'admin',
    'viewer',
    'viewer',
    undefined,
  ])
  expect(viewers.at(-1).isOperator).toBe(true)
  expect(await signInAsPersona(context, { persona: 'constructor' })).toBeUndefined()
})

test.each([
  ['a weekday', '2027-03-09T15:00:00Z'],
  ['a Friday night', '2027-03-13T04:30:00Z'],
  ['a Sunday', '2027-03-21T15:00:00Z'],
  ['a holiday', '2027-05-31T15:00:00Z'],
])('on %s a fresh sample is accepted cleanly, and is in the next file', async (_, instant) => {
  clock.set(instant)
  const [buyer, bank] = [actorOf(await viewerOf('buyer')), actorOf(await viewerOf('bank'))]
  await runCutoff(context, bank)

  const { name, text } = await makeSample820(context)
  const { id } = await receiveUpload(context, buyer, { name, content: [text], channel: 'api' })
  await processNextUpload(context)
  const upload = await getUpload(context, buyer, id)
  expect(upload).toMatchObject({ status: 'accepted', accepted: 3, problems: [] })
  expect(await runCutoff(context, bank)).toMatchObject([
    { paymentCount: 3, amountCents: upload.acceptedCents },
  ])
})
