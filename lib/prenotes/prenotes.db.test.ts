import { eq } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { accounts, agreements } from '@/db/schema/partners'
import { inTransaction } from '@/lib/context'
import { SYSTEM } from '@/lib/identity/actor'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { refuseFile } from '@/lib/origination/refuse-file'
import { summarizeDue } from '@/lib/origination/summarize-due'
import { supersedeAccount } from '@/lib/partners/save-account'
import { keyReport } from '@/lib/returns/key-report'
import { fileAndConfirm, fileNow } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { clearPrenoteHolds } from './clear-prenote-holds'
import { describePrenote } from './describe-prenote'
import { resendPrenote } from './resend-prenote'

const net = await createNetwork((file) => {
  file.agreements[3].requiresPrenote = true
  Object.assign(file.agreements[1], { requiresPrenote: true, mechanism: 'credit' })
})
const { context, actors, clock } = net
const { summit, valley, kiosk, mill, bakery } = actors
const [{ id: agreementId }] = await context.db
  .select()
  .from(agreements)
  .where(eq(agreements.buyerId, kiosk.organizationId))

const on = (day) => clock.set(`2027-${day}T15:00:00Z`)
const stage = async () => (await describePrenote(context, mill, agreementId)).stage
const payDairy = (reference) => net.pay(bakery, 'DAIRY-1', reference, { [reference]: 900 })
const WAITING = { status: 'pending', pendingReason: 'prenote' }

it('holds payments until the third banking day after the prenote settles', async () => {
  expect((await summarizeDue(context, valley)).also.prenoteCount).toBe(1)
  expect(await payDairy('FIRST')).toMatchObject(WAITING)
  expect((await fileAndConfirm(context, valley)).rows).toEqual([['PRENOTE', '23', 0]])
  expect((await fileNow(context, valley)).rows).toEqual([])

  on('03-11')
  expect(await clearPrenoteHolds(context)).toBe(0)
  on('03-12')
  expect(await clearPrenoteHolds(context)).toBe(1)
  expect((await fileNow(context, valley)).entries).toMatchObject([
    { transactionCode: '22', batch: { effectiveDate: '2027-03-15' } },
  ])
  on('03-15')
  expect((await payDairy('SECOND')).status).toBe('scheduled')
})

it('counts nothing until the bank confirms, and starts again after a refusal', async () => {
  await net.pay(kiosk, 'MILL-1', 'WAITS', { W1: 500 })
  expect(await stage()).toBe('queued')
  const { files, rows } = await fileNow(context, summit)
  expect(rows).toEqual([['PRENOTE', '28', 0]])
  on('03-22')
  expect([await clearPrenoteHolds(context), await stage()]).toEqual([0, 'filed'])
  await confirmItem(context, summit, files[0].item.id)
  expect(await clearPrenoteHolds(context)).toBe(0)
  expect(await describePrenote(context, kiosk, agreementId)).toMatchObject({
    stage: 'waiting',
    liveFrom: '2027-03-26',
  })

  on('03-25')
  expect(await clearPrenoteHolds(context)).toBe(1)
  await refuseFile(context, summit, files[0].item.id, { reason: 'Never sent', neverReachedNetwork: true })
  expect(await net.payment(kiosk, 'WAITS')).toMatchObject(WAITING)
  expect(await stage()).toBe('queued')
})

async function fileAndReturn(code) {
  const { entries, rows } = await fileAndConfirm(context, summit)
  expect(rows).toEqual([['PRENOTE', '28', 0]])
  await keyReport(context, summit, { kind: 'return', entry: entries[0].identification, code })
}

it('a return keeps payments waiting, tells both sides, and sends no other by itself', async () => {
  await fileAndReturn('R29')
  on('04-05')
  expect([await clearPrenoteHolds(context), await stage()]).toEqual([0, 'returned'])
  expect((await fileNow(context, summit)).rows).toEqual([])
  for (const party of [kiosk, mill]) {
    const [{ text }] = await net.mail(party, 'notice')
    expect(text).toMatch(/account ending 7755.*\(R29\)/)
    expect(text).not.toContain('2257107755')
  }
})

it("only the agreement's own approvers can send another, and only after a return", async () => {
  expect(await describePrenote(context, bakery, agreementId)).toBeUndefined()
  await expect(resendPrenote(context, bakery, agreementId)).rejects.toMatchObject({ kind: 'not_found' })
  await expect(resendPrenote(context, { ...mill, role: 'clerk' }, agreementId)).rejects.toMatchObject({
    kind: 'forbidden',
  })
  await resendPrenote(context, mill, agreementId)
  await expect(resendPrenote(context, mill, agreementId)).rejects.toMatchObject({ code: 'prenote_stands' })
  await fileAndReturn('R03')
})

it('a corrected account gets a new prenote, and the waiting payment goes to it', async () => {
  const [account] = await context.db.select().from(accounts).where(eq(accounts.partyId, kiosk.organizationId))
  await inTransaction(context, (tx) =>
    supersedeAccount(tx, SYSTEM, account, {
      routingNumber: ROUTING.outside,
      number: '2257107756',
      type: 'savings',
    }),
  )
  await clearPrenoteHolds(context)
  expect((await fileAndConfirm(context, summit)).rows).toEqual([['PRENOTE', '38', 0]])
  on('04-09')
  expect([await clearPrenoteHolds(context), await stage()]).toEqual([1, 'passed'])
  expect((await fileNow(context, summit)).entries).toMatchObject([
    { transactionCode: '37', accountNumber: '2257107756', amountCents: 500 },
  ])
})
