import { expect, test } from 'vitest'
import { users } from '@/db/schema/identity'
import { DAY_MS } from '@/lib/core/dates'
import { addMember } from '@/lib/identity/add-member'
import { SYSTEM } from '@/lib/identity/actor'
import { inTransaction } from '@/lib/context'
import { createNetwork, textOf } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { getAgreement } from '../get-agreement'
import { listOrganizations } from '../list-organizations'
import { loadAccounts } from '../load-accounts'
import { acceptOffer, joinByOffer } from './accept-offer'
import { findOffer } from './find-offer'
import { inviteFromFile } from './invite-from-file'
import { invitePartner } from './invite-partner'
import { listInvitations } from './list-invitations'
import { withdrawInvitation } from './withdraw-invitation'
import { writeLinksCsv } from './write-links-csv'

const { context, actors, pay, mail } = await createNetwork()
const { mill, dairy, diner, bakery } = actors

const refusal = (code) => expect.objectContaining({ code })
const ownAccount = async (actor) => ({ accountId: (await loadAccounts(context, actor.organizationId))[0].id })
const formOf = async (actor) => ({ kind: 'customer', mechanism: 'hybrid', ...(await ownAccount(actor)) })
const invite = async (actor, fields) =>
  (await invitePartner(context, actor, { ...(await formOf(actor)), ...fields })).split('=')[1]

const PASSWORD = 'a long invented password'
const newcomer = (token, more = {}) => ({
  token,
  company: 'Café Étourneau',
  person: 'new',
  name: 'Zoë Clerk',
  email: 'zoe@etourneau.example',
  password: PASSWORD,
  routingNumber: ROUTING.outside,
  number: '5566778899',
  numberAgain: '5566778899',
  ...more,
})

test('a new company joins, enters its own account and accepts, all at once or not at all', async () => {
  const token = await invite(mill, { name: 'The cafe', code: 'CAFE', limit: '$1,000' })
  await expect(invite(mill, { name: 'Another', code: 'cafe' })).rejects.toEqual(refusal('code_taken'))
  await expect(joinByOffer(context, undefined, newcomer(token, { numberAgain: '1' }))).rejects.toEqual(
    refusal('invalid_field'),
  )
  await expect(joinByOffer(context, undefined, newcomer(token, await ownAccount(mill)))).rejects.toEqual(
    refusal('unknown_account'),
  )
  expect(await context.db.$count(users)).toBe(0)

  const attempts = await Promise.allSettled([
    joinByOffer(context, undefined, newcomer(token)),
    joinByOffer(context, undefined, newcomer(token)),
  ])
  expect(attempts.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'link_closed' } },
  ])
  const { agreementId, organizationId } = attempts.find(({ status }) => status === 'fulfilled').value
  expect((await getAgreement(context, mill, agreementId)).current).toMatchObject({
    terms: { limitCents: 100_000 },
    buyer: { account: { lastFour: '8899' }, acceptance: { name: 'Zoë Clerk' } },
    seller: { code: 'CAFE', acceptance: { name: mill.name } },
  })
  expect((await mail(mill, 'notice'))[0].title).toBe('Agreement with Café Étourneau accepted')
  expect(await pay({ ...diner, organizationId }, 'Otter Flour Mill', 'R1', { A: 100 })).toMatchObject({
    status: 'scheduled',
  })
  const { data } = await listOrganizations(context, { kind: 'operator', id: 'usr_op', name: 'Operator' })
  expect(data.filter(({ invitedBy }) => invitedBy)).toMatchObject([
    { name: 'Café Étourneau', invitedBy: 'Otter Flour Mill' },
  ])
})

test('an admin accepts for a company on the network, and none of the inviter’s people can', async () => {
  const token = await invite(dairy, { name: 'Finch' })
  const person = { email: 'pat@dairy.example', name: 'Pat', role: 'viewer', password: PASSWORD }
  const { userId } = await inTransaction(context, (tx) => addMember(tx, SYSTEM, dairy.organizationId, person))
  const answer = { token, ...(await ownAccount(diner)) }
  for (const attempt of [
    () => joinByOffer(context, { user: { id: userId } }, newcomer(token, { email: 'made.up@dairy.example' })),
    () => joinByOffer(context, undefined, newcomer(token, { person: 'existing', email: person.email })),
    () => acceptOffer(context, { ...diner, id: userId }, answer),
    () => acceptOffer(context, { ...diner, role: 'clerk' }, answer),
    () => acceptOffer(context, actors.summit, answer),
  ])
    await expect(attempt()).rejects.toEqual(refusal('forbidden'))
  await expect(acceptOffer(context, bakery, { token, ...(await ownAccount(bakery)) })).rejects.toEqual(
    refusal('agreement_exists'),
  )

  const id = await acceptOffer(context, diner, { ...answer, code: 'MILK' })
  expect(await getAgreement(context, diner, id)).toMatchObject({
    status: 'active',
    side: 'buyer',
    current: { buyer: { code: 'MILK' } },
  })
})

test('a link is for admins to copy, and stops working when it is withdrawn or expires', async () => {
  const token = await invite(diner, { name: 'Egret Eggs', kind: 'supplier', code: 'EGG' })
  const [{ id, path }] = (await listInvitations(context, diner)).data
  expect(path).toBe(`/invitation?token=${token}`)
  expect((await listInvitations(context, { ...diner, role: 'clerk' })).data).toMatchObject([
    { id, path: undefined },
  ])
  expect((await listInvitations(context, actors.kiosk)).data).toEqual([])
  await expect(withdrawInvitation(context, mill, id)).rejects.toEqual(refusal('not_found'))
  await expect(withdrawInvitation(context, { ...diner, role: 'clerk' }, id)).rejects.toEqual(
    refusal('forbidden'),
  )

  const later = { ...context, clock: { now: () => new Date(context.clock.now().getTime() + 30 * DAY_MS) } }
  expect(await findOffer(later, token)).toBeUndefined()
  expect((await listInvitations(later, diner, { status: 'expired' })).data).toMatchObject([
    { id, path: undefined },
  ])
  expect(await findOffer(context, token)).toMatchObject({ inviterName: 'Finch Diner' })
  await withdrawInvitation(context, diner, id)
  await expect(joinByOffer(context, undefined, newcomer(token))).rejects.toEqual(refusal('link_closed'))
  expect(await invite(diner, { name: 'Egret Eggs', kind: 'supplier', code: 'EGG' })).not.toBe(token)
})

test('a file invites all or none, and the same file again makes no second invitations', async () => {
  const form = await formOf(bakery)
  const send = (...rows) =>
    inviteFromFile(
      context,
      bakery,
      Buffer.from(
        `\ufeff${['Vendor Name;E-mail;Region;Vendor ID;Type;Mechanism;Notice', ...rows].join('\r\n')}`,
        'utf16le',
      ),
      form,
    )
  const good = Array.from(
    { length: 300 },
    (_, n) => `=Farm ${n};ap@farm${n}.example;;F${n};Vendor;Seller released`,
  )

  const bad = [
    ';not an address',
    'Mill again;;;mill-1;vendor',
    'Hasty;;;;;preauthorized;0',
    good[0],
    'Twin;;;F1;vendor',
    'Odd;;;;friend',
  ]
  const { problems } = await send(...good, ...bad).catch((error) => error)
  expect(problems.map(({ location }) => location).sort()).toEqual([
    'row 302, column E-mail',
    'row 302, column Vendor Name',
    'row 303, column Vendor ID',
    'row 304, column Notice',
    'row 305, column Vendor Name',
    'row 306, column Vendor ID',
    'row 307, column Type',
  ])
  expect((await listInvitations(context, bakery)).data).toEqual([])

  const first = await send(...good)
  expect(first.newCount).toBe(300)
  expect(first.invitations[7]).toMatchObject({
    side: 'buyer',
    code: 'F7',
    terms: { mechanism: 'seller_released' },
  })
  expect(await send(...good)).toEqual({ newCount: 0, invitations: first.invitations })
  await expect(send(good[0].replace('Seller released', 'credit'))).rejects.toEqual(refusal('already_invited'))
  expect((await textOf(writeLinksCsv('https://pay.example', [first.invitations]))).split('\r\n')[1]).toBe(
    `'=Farm 0,ap@farm0.example,F0,supplier,open,2027-04-08,https://pay.example${first.invitations[0].path}`,
  )
})
