import { expect, test } from 'vitest'
import { events } from '@/db/schema/events'
import { loadNextSteps } from '@/lib/home/load-next-steps'
import { addOwnAccount } from '@/lib/partners/add-own-account'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { acceptCustomer } from './accept-customer'
import { changeOriginator } from './change-originator'
import { getCustomer } from './get-customer'
import { listCustomers } from './list-customers'
import { listOwnAccounts } from './list-own-accounts'
import { readBankActs } from './read-bank-acts'
import { revealAccount } from './reveal-account'
import { restoreOriginator, suspendOriginator } from './suspend-originator'

const { context, file, actors, mail } = await createNetwork((network) => {
  network.organizations.push({ key: 'newco', kind: 'company', name: 'Newco Madeup' })
})
const { summit, valley, mill, dairy, bakery, kiosk, newco } = actors
const NO_LIMITS = { paymentLimit: '', dailyLimit: '' }

const as = (actor, role) => ({ ...actor, role })
const refused = (work, code) => expect(work).rejects.toMatchObject({ code })
const refusedAt = (work, location) => expect(work).rejects.toMatchObject({ problems: [{ location }] })
const add = (actor, bank, number, more = {}) =>
  addOwnAccount(context, actor, { routingNumber: ROUTING[bank], number, numberAgain: number, ...more })
const names = async (bank, filter) =>
  (await listCustomers(context, bank, filter)).data.map(({ name }) => name)
const originatorOf = async (company) =>
  (await getCustomer(context, summit, company.organizationId)).originator

test('a company adds accounts, waits at the bank that holds one, and is accepted', async () => {
  const id = newco.organizationId
  expect(await loadNextSteps(context, newco)).toEqual({ accounts: [], hasAgreed: false, stalled: [] })
  await refused(acceptCustomer(context, summit, id, { ...NO_LIMITS, isKnown: 'on' }), 'not_found')

  const accountId = await add(newco, 'summit', '5550 0123 9876')
  await add(newco, 'outside', '77001122', { label: 'Payroll', type: 'savings' })
  expect(await listOwnAccounts(context, newco)).toMatchObject([
    { label: 'Main account', lastFour: '9876', bankName: 'Summit Bank', standing: 'waiting' },
    { label: 'Payroll', type: 'savings', bank: null, standing: undefined },
  ])
  expect(await names(summit, { standing: 'waiting' })).toEqual(['Newco Madeup'])
  expect(await names(valley, {})).toEqual(['Wren Bakery'])
  expect((await getCustomer(context, summit, id)).accounts).toMatchObject([{ id: accountId }])
  await refused(changeOriginator(context, summit, id, NO_LIMITS), 'not_found')

  expect(await revealAccount(context, summit, accountId)).toBe('555001239876')
  const terms = { companyId: '1555000111', paymentLimit: '$2,500.50', dailyLimit: '' }
  await refusedAt(acceptCustomer(context, summit, id, terms), 'isKnown')
  await acceptCustomer(context, summit, id, { ...terms, isKnown: 'on' })
  await refused(acceptCustomer(context, summit, id, { ...NO_LIMITS, isKnown: 'on' }), 'already_accepted')
  expect(await originatorOf(newco)).toMatchObject({
    companyId: '1555000111',
    paymentLimitCents: 250_050,
    dailyLimitCents: null,
  })
  expect(await names(summit, { standing: 'accepted', search: '1555' })).toEqual(['Newco Madeup'])
  expect(await readBankActs(context, newco, id)).toMatchObject([
    { type: 'account.revealed', actorName: 'Summit Bank' },
    { type: 'originator.accepted', actorName: 'Summit Bank' },
  ])
  expect(await mail(newco, 'notice')).toMatchObject([{ title: 'Summit Bank accepted you as an Originator' }])
  expect(JSON.stringify(await context.db.select().from(events))).not.toContain('555001239876')
})

test('an account is refused when mistyped, repeated, or added by anyone but a company’s admin', async () => {
  await refusedAt(add(kiosk, 'summit', '12345678', { numberAgain: '12345687' }), 'numberAgain')
  await refusedAt(add(kiosk, 'summit', '12345678', { routingNumber: '123456789' }), 'routingNumber')
  await refused(add(kiosk, 'outside', '00-2257107755'), 'account_exists')
  await refused(add(as(kiosk, 'clerk'), 'summit', '12345678'), 'forbidden')
  await refused(add(summit, 'summit', '12345678'), 'forbidden')
  expect(await listOwnAccounts(context, kiosk)).toHaveLength(1)
})

test('a bank changes and lifts limits, and cannot give two companies one id', async () => {
  const change = (input) =>
    changeOriginator(context, summit, dairy.organizationId, { ...NO_LIMITS, ...input })
  await change({ companyId: '1888000222', paymentLimit: '10', dailyLimit: '20' })
  await change({ companyId: '', dailyLimit: '20' })
  await refused(change({ companyId: '9100000001' }), 'company_id_taken')
  for (const dailyLimit of ['0', '-5', '1.001', 'lots', undefined])
    await refusedAt(change({ dailyLimit }), 'dailyLimit')
  expect(await originatorOf(dairy)).toMatchObject({
    companyId: '1888000222',
    paymentLimitCents: null,
    dailyLimitCents: 2000,
  })
})

test('a clerk suspends, the company is told, provisioning leaves it so, and an admin restores', async () => {
  const id = mill.organizationId
  expect(await loadNextSteps(context, mill)).toBeUndefined()
  await refusedAt(suspendOriginator(context, summit, id, { reason: ' ' }), 'reason')
  await suspendOriginator(context, as(summit, 'clerk'), id, { reason: 'Too many returns' })
  expect((await loadNextSteps(context, mill)).stalled).toMatchObject([{ standing: 'suspended' }])
  expect((await readBankActs(context, mill, id)).at(-1).data).toEqual({ reason: 'Too many returns' })

  const entry = file.organizations.find(({ key }) => key === 'mill')
  await provisionNetwork(context, {
    organizations: [{ ...entry, paymentLimitCents: 500, dailyLimitCents: 900 }],
  })
  await provisionNetwork(context, { organizations: [{ ...entry, dailyLimitCents: null }] })
  expect(await originatorOf(mill)).toMatchObject({
    isSuspended: true,
    paymentLimitCents: 500,
    dailyLimitCents: null,
  })

  await refused(restoreOriginator(context, as(summit, 'clerk'), id), 'forbidden')
  await restoreOriginator(context, summit, id)
  await restoreOriginator(context, summit, id)
  expect(await mail(mill, 'notice')).toMatchObject([
    { title: 'Summit Bank restored you as an Originator' },
    {
      title: 'Summit Bank suspended you as an Originator',
      text: expect.stringContaining('Too many returns'),
    },
  ])
  expect(await loadNextSteps(context, mill)).toBeUndefined()
})

test('a bank sees and acts on its own customers only, and a company on none', async () => {
  const id = bakery.organizationId
  const [account] = await listOwnAccounts(context, bakery)
  const acts = [
    (actor) => revealAccount(context, actor, account.id),
    (actor) => acceptCustomer(context, actor, id, { ...NO_LIMITS, isKnown: 'on' }),
    (actor) => changeOriginator(context, actor, id, NO_LIMITS),
    (actor) => suspendOriginator(context, actor, id, { reason: 'Because' }),
    (actor) => restoreOriginator(context, actor, id),
  ]
  for (const act of acts) {
    await refused(act(summit), 'not_found')
    await refused(act(bakery), 'forbidden')
    await refused(act(as(valley, 'viewer')), 'forbidden')
  }
  for (const actor of [summit, mill, bakery]) await refused(getCustomer(context, actor, id), 'not_found')
  await refused(listCustomers(context, mill), 'forbidden')

  // With an account at a second bank, that bank still learns nothing of the first.
  await add(bakery, 'summit', '31313131')
  expect(await getCustomer(context, summit, id)).toMatchObject({
    standing: 'waiting',
    history: [],
    accounts: [{ lastFour: '3131' }],
  })
})
