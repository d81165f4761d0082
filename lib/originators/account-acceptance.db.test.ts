import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { agreements, agreementVersions } from '@/db/schema/partners'
import { inTransaction } from '@/lib/context'
import { loadNextSteps } from '@/lib/home/load-next-steps'
import { SYSTEM } from '@/lib/identity/actor'
import { addOwnAccount } from '@/lib/partners/add-own-account'
import { getAgreement } from '@/lib/partners/get-agreement'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { supersedeAccount } from '@/lib/partners/save-account'
import { findAccountsToTest } from '@/lib/prenotes/tested-accounts'
import { incoming, incomingFile } from '@/test/bank-receipts'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { acceptCustomer } from './accept-customer'
import { acceptAccount, declineAccount } from './decide-account'
import { declineCustomer } from './decline-customer'
import { getCustomer } from './get-customer'
import { listCustomers } from './list-customers'
import { listOwnAccounts } from './list-own-accounts'

const { context, file, actors, mail, pay, upload } = await createNetwork((network) => {
  for (const key of ['newco', 'shell', 'blank'])
    network.organizations.push({ key, kind: 'company', name: key })
  network.agreements.push({ buyer: 'dairy', seller: 'diner', mechanism: 'credit', vendorCode: 'DINER-1' })
})
const { summit, valley, mill, dairy, diner, newco, shell, blank } = actors
const TERMS = { paymentLimit: '', dailyLimit: '', isKnown: 'on' }
const KNOWN = { isKnown: 'on' }
const WHY = { reason: 'Not in your name' }

const refused = (work, code) => expect(work).rejects.toMatchObject({ code })
const standings = async (company) => (await listOwnAccounts(context, company)).map(({ standing }) => standing)
const isWaiting = async (company, bank = summit) =>
  (await listCustomers(context, bank, { standing: 'waiting' })).data.some(
    ({ id }) => id === company.organizationId,
  )

async function add(company, number) {
  const id = await addOwnAccount(context, company, {
    routingNumber: ROUTING.summit,
    number,
    numberAgain: number,
  })
  return (await listOwnAccounts(context, company)).find((account) => account.id === id)
}

let cents = 100
async function receives(accountNumber) {
  const { accepted, problems } = await upload(
    summit,
    incomingFile([incoming(++cents, undefined, { accountNumber })]),
  )
  if (accepted === 0) expect(problems).toMatchObject([{ code: 'unknown_customer' }])
  return accepted === 1
}

test('an account added after acceptance gets no receipts until the bank accepts it', async () => {
  const { versionId } = await add(mill, '60010001')
  expect(await receives('60010001')).toBe(false)
  expect([await standings(mill), await isWaiting(mill)]).toEqual([['accepted', 'waiting'], true])

  await declineAccount(context, summit, versionId, WHY)
  expect(await receives('60010001')).toBe(false)
  expect([await standings(mill), await isWaiting(mill)]).toEqual([['accepted', 'declined'], false])

  await expect(acceptAccount(context, summit, versionId, {})).rejects.toMatchObject({
    problems: [{ location: 'isKnown' }],
  })
  await acceptAccount(context, summit, versionId, KNOWN)
  await acceptAccount(context, summit, versionId, KNOWN)
  await refused(declineAccount(context, summit, versionId, WHY), 'already_accepted')
  expect(await receives('60010001')).toBe(true)
  expect(await mail(mill, 'notice')).toMatchObject([
    { title: 'Summit Bank accepted your account ending in 0001' },
    { title: 'Summit Bank declined your account ending in 0001', text: expect.stringContaining(WHY.reason) },
  ])
})

test('typing in another customer’s number does not hold up that customer’s receipts', async () => {
  await add(dairy, '7310059911')
  expect(await receives('7310059911')).toBe(true)
  expect(await mail(dairy, 'remittance')).toEqual([])
})

test('an account that is not accepted originates no payment and no prenote', async () => {
  const { id, versionId } = await add(dairy, '60020002')
  const isIt = eq(agreements.buyerId, dairy.organizationId)
  const [agreement] = await context.db.select().from(agreements).where(isIt)
  const change = (values) =>
    context.db
      .update(agreementVersions)
      .set(values)
      .where(eq(agreementVersions.id, agreement.currentVersionId))
  const shown = async () => (await getAgreement(context, diner, agreement.id)).current.origination.standing
  await change({ buyerAccountId: id, requiresPrenote: true })

  await refused(pay(dairy, 'DINER-1', 'P-1', { A: 100 }), 'account_not_accepted')
  expect([await shown(), await findAccountsToTest(context, isIt)]).toEqual(['account_waiting', []])
  expect((await loadNextSteps(context, dairy)).stalled).toMatchObject([{ id, standing: 'waiting' }])

  await declineAccount(context, summit, versionId, WHY)
  await refused(pay(dairy, 'DINER-1', 'P-1', { A: 100 }), 'account_not_accepted')
  expect(await shown()).toBe('account_declined')

  await acceptAccount(context, summit, versionId, KNOWN)
  expect(await shown()).toBe('accepted')
  expect(await findAccountsToTest(context, isIt)).toHaveLength(1)
  await change({ requiresPrenote: false })
  expect(await pay(dairy, 'DINER-1', 'P-1', { A: 100 })).toMatchObject({ status: 'scheduled' })
})

test('a waiting account can still be the Receiver', async () => {
  const { id } = await add(diner, '60030003')
  await context.db
    .update(agreementVersions)
    .set({ buyerAccountId: id })
    .where(eq(agreementVersions.customerCode, 'FINCH'))
  expect(await pay(diner, 'MILL-1', 'P-2', { B: 100 })).toMatchObject({ status: 'scheduled' })
})

test('accepting a company accepts only its waiting accounts that the bank was shown', async () => {
  const [seen, declined] = [await add(newco, '60040004'), await add(newco, '60040005')]
  const others = await add(mill, '60040006')
  await refused(acceptAccount(context, summit, seen.versionId, KNOWN), 'not_accepted')
  await declineAccount(context, summit, declined.versionId, WHY)
  await add(newco, '60040007')

  const shown = [seen, declined, others].map(({ versionId }) => versionId).join(' ')
  await acceptCustomer(context, summit, newco.organizationId, { ...TERMS, shown })
  expect(await standings(newco)).toEqual(['accepted', 'declined', 'waiting'])
  expect((await standings(mill)).at(-1)).toBe('waiting')
  expect([await receives('60040004'), await receives('60040007')]).toEqual([true, false])
  expect(await isWaiting(newco)).toBe(true)
})

test('a declined company leaves the waiting list and is told, until it adds another account', async () => {
  const id = shell.organizationId
  const input = { ...WHY, shown: (await add(shell, '60050005')).versionId }
  await refused(declineCustomer(context, summit, mill.organizationId, input), 'already_accepted')
  await declineCustomer(context, summit, id, input)
  await declineCustomer(context, summit, id, input)
  expect([await standings(shell), await isWaiting(shell)]).toEqual([['declined'], false])
  expect(await getCustomer(context, summit, id)).toMatchObject({
    standing: 'declined',
    history: [{ type: 'account.declined', data: { lastFour: '0005', ...WHY } }],
  })
  expect(await mail(shell, 'notice')).toMatchObject([{ title: 'Summit Bank declined you as an Originator' }])

  await add(shell, '60050006')
  expect([await standings(shell), await isWaiting(shell)]).toEqual([['declined', 'waiting'], true])
})

test('only an admin of the account’s own bank decides', async () => {
  const { versionId } = await add(shell, '60060006')
  for (const act of [
    (actor) => acceptAccount(context, actor, versionId, KNOWN),
    (actor) => declineAccount(context, actor, versionId, WHY),
    (actor) => declineCustomer(context, actor, shell.organizationId, { ...WHY, shown: versionId }),
  ]) {
    await refused(act(valley), 'not_found')
    await refused(act(shell), 'forbidden')
    await refused(act({ ...summit, role: 'clerk' }), 'forbidden')
  }
})

test('a correction keeps the acceptance at the same bank, and waits at another', async () => {
  const [accepted, , waiting] = await listOwnAccounts(context, newco)
  const correct = (account, bank, number) =>
    inTransaction(context, (tx) =>
      supersedeAccount(tx, SYSTEM, account, { routingNumber: ROUTING[bank], number, type: 'checking' }),
    )
  await correct(accepted, 'summit', '60070007')
  await correct(waiting, 'summit', '60070008')
  expect(await standings(newco)).toEqual(['accepted', 'declined', 'waiting'])
  await refused(acceptAccount(context, summit, waiting.versionId, KNOWN), 'not_found')

  await correct(accepted, 'valley', '60070007')
  await acceptCustomer(context, valley, newco.organizationId, { ...TERMS, shown: '' })
  expect([(await standings(newco))[0], await isWaiting(newco, valley)]).toEqual(['waiting', true])
})

test('provisioning accepts the account in the file, and none that a company typed in', async () => {
  await add(blank, '60080008')
  await provisionNetwork(context, { organizations: file.organizations.filter(({ key }) => key === 'blank') })
  expect([await standings(blank), await receives('60080008')]).toEqual([['waiting'], false])

  const account = { routingNumber: ROUTING.summit, number: '60080008', type: 'checking' }
  await provisionNetwork(context, {
    organizations: [{ key: 'blank', kind: 'company', name: 'blank', account }],
  })
  expect([await standings(blank), await receives('60080008')]).toEqual([['accepted'], true])
})
